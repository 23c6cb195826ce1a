import { ValueError } from '@cloister/fpe';
import { LRUCache } from 'lru-cache';
import { DEFAULT_MASK, type AuditEntry, type Manager, type Mask } from '../../access/index.js';
import { VaultError, type Reader } from '../../platform/index.js';
import { authorizeKeyUse, cryptoAction } from '../ciphering/key-use.js';
import type { Guard } from '../customer-keys/guard.js';
import { runPaced } from '../run-paced.js';
import type { Direction, Item } from './directions.js';
import { findTemplate } from './queries.js';
import { entryFor, groupNamed, settingsOf } from './record.js';
import type { Dependencies } from './templates.js';
import { compileTemplate, type CompiledTemplate } from './tokenizer.js';

const MAX_COMPILED = 100;

const LETTERS_IN_CLEAR =
  "Letters outside the template's set stayed in the clear. Use a char_set that has them, or refuse_clear_letters.";

/** Who uses templates, in which direction, and past which guard. */
export interface Call {
  caller: Manager & { mask?: Mask | undefined };
  direction: Direction;
  guard: Guard;
}

/** A template that one request has been allowed to use. */
export interface OpenedTemplate {
  /** Gives an item's reply. Throws `invalid` for text that the template does not take. */
  apply(item: Item): Promise<object>;
  /** Tells the audit log what has been applied so far. */
  entry(): AuditEntry;
}

export type OpenTemplate = (db: Reader, call: Call, item: Item) => Promise<OpenedTemplate>;

export function createOpenTemplate(dependencies: Dependencies): OpenTemplate {
  const { signatures, groups, usableKeys, threads } = dependencies;
  const compiled = new LRUCache<string, CompiledTemplate>({ max: MAX_COMPILED });

  async function find(db: Reader, { caller, direction }: Call, item: Item) {
    const { group_id } = await groupNamed(groups, db, item.tokengroup);
    // First, so that a caller learns nothing about the templates or keys of another group.
    authorizeKeyUse(caller, { groupId: group_id, isMaskedOnly: false }, direction.use);
    const row = await findTemplate(db, { group_id, name: item.tokentemplate });
    if (!row) throw new VaultError('not_found', 'This group has no template of this name.');
    signatures.verify('templates', row);
    return row;
  }

  return async (db, call, item) => {
    const { caller, direction, guard } = call;
    const { use } = direction;
    const row = await find(db, call, item);
    const settings = settingsOf(row);
    if (settings.irreversible && use === 'decrypt')
      throw new VaultError('invalid', 'This template is irreversible.');

    const key = await usableKeys.open(db, { kid: row.kid }, use);
    // A key that has moved answers to its new group as well as to the template's.
    const groupIds = [...new Set([row.group_id, key.groupId])];
    const grants = groupIds.map((groupId) => authorizeKeyUse(caller, { ...key, groupId }, use));
    await guard(db, caller, { ...cryptoAction(key), groupIds: groupIds.flatMap((it) => it ?? []) });

    const own = caller.mask ?? DEFAULT_MASK;
    const mask = { ...own, reveal: own.reveal && !grants.some((it) => it.isMaskedOnly) };
    const tokenizerFor = compiled.get(row.settings) ?? compileTemplate(settings);
    compiled.set(row.settings, tokenizerFor);
    const tokenizer = tokenizerFor(key.material);
    const count = { done: 0, refused: 0 };

    return {
      async apply({ [direction.input]: text = null }) {
        try {
          const result = await runPaced(tokenizer[direction.name](text ?? '', mask), threads);
          count.done++;
          const leavesLetters = use === 'encrypt' && tokenizer.leavesLetters(text ?? '');
          return {
            [direction.output]: text === null ? null : result,
            status: 'Succeed',
            warnings: leavesLetters ? [LETTERS_IN_CLEAR] : undefined,
          };
        } catch (error) {
          count.refused++;
          throw error instanceof ValueError ? new VaultError('invalid', error.message) : error;
        }
      },
      entry() {
        const how = use === 'decrypt' && !mask.reveal ? ' masked' : '';
        const message = `${count.done} done${how} and ${count.refused} refused, under key ${key.kid}`;
        return entryFor(direction.name, row.id, message);
      },
    };
  };
}
