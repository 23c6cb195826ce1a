import type { Caller } from '../../access/index.js';
import { mapYielding, parseInput } from '../../platform/index.js';
import { authorizeAnyKeyUse } from '../ciphering/key-use.js';
import { attempt, type Outcome } from '../ciphering/outcome.js';
import type { Guard } from '../customer-keys/guard.js';
import { operation, type Operation } from '../customer-keys/operation.js';
import { DIRECTIONS, type Direction, type Item } from './directions.js';
import { createOpenTemplate, type OpenedTemplate } from './open-template.js';
import { entryFor } from './record.js';
import type { Dependencies } from './templates.js';

export interface Tokenizing {
  /** Runs outside any transaction. An item fails alone, but a refusal of access fails them all. */
  run(caller: Caller, direction: Direction, items: unknown[], guard: Guard): Promise<object[]>;
  /** One value at a time, as an approved request runs it. */
  operations: Operation[];
}

const presentOutcome = (outcome: Outcome): object =>
  outcome.error ? { status: 'error', reason: outcome.error.message } : outcome.reply;

export function createTokenizing(dependencies: Dependencies): Tokenizing {
  const { database, audit } = dependencies;
  const open = createOpenTemplate(dependencies);

  return {
    async run(caller, direction, items, guard) {
      authorizeAnyKeyUse(caller, direction.use);
      const opening = new Map<string, Promise<OpenedTemplate>>();
      const used = new Set<OpenedTemplate>();
      let unserved = items.length;

      async function runItem(item: Item): Promise<object> {
        const names = JSON.stringify([item.tokengroup, item.tokentemplate]);
        const opened =
          opening.get(names) ?? open(database.reader, { caller, direction, guard }, item);
        opening.set(names, opened);
        const template = await opened;
        used.add(template);
        unserved--;
        return template.apply(item);
      }

      const replies = await mapYielding(items, async (item) => {
        const outcome = await attempt(() => runItem(parseInput(direction.item, item)));
        if (outcome.error?.code === 'forbidden') throw outcome.error;
        return presentOutcome(outcome);
      });

      const entries = Array.from(used, (template) => template.entry());
      const message = `${unserved} to ${direction.name} with no usable template`;
      if (unserved > 0) entries.push(entryFor('refuse', undefined, message));
      await audit.append(caller, ...entries);
      return replies;
    },

    operations: DIRECTIONS.map((direction) =>
      operation({
        method: 'POST',
        path: direction.path,
        body: direction.item,
        isSecret: true,
        async run(tx, caller, _params, item, guard) {
          authorizeAnyKeyUse(caller, direction.use);
          const template = await open(tx, { caller, direction, guard }, item);
          const reply = await template.apply(item);
          await audit.record(tx, caller, template.entry());
          return reply;
        },
      }),
    ),
  };
}
