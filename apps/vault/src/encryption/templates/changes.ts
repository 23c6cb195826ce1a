import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { authorize, type Manager } from '../../access/index.js';
import {
  eraseReplies,
  idParamsSchema,
  invalidInput,
  orderedId,
  parseInput,
  showInReply,
  VaultError,
  type Reader,
  type TemplateRow,
  type Transaction,
} from '../../platform/index.js';
import type { Action } from '../customer-keys/guard.js';
import { NO_BODY, operation, type Operation } from '../customer-keys/operation.js';
import { KEYS_LOCK } from '../customer-keys/store.js';
import type { Group } from '../groups/group.js';
import { checkSettings } from './check-settings.js';
import { findEvenIfDeleted, saveTemplate } from './queries.js';
import { entryFor, groupNamed, presentTemplate, settingsOf } from './record.js';
import { templateRequestSchema, templateSchema, type Settings } from './schemas.js';
import { getTemplate, type Dependencies } from './templates.js';

type Unsigned = Omit<TemplateRow, 'signature'>;

const conflict = (message: string) => new VaultError('conflict', message);

/** Whether `next` reads every token that `earlier` has given. */
function keepsTokens(earlier: Settings, next: Settings): boolean {
  const free = { allow_small_domain: null, refuse_clear_letters: null, shortest_value: null };
  const narrows = earlier.allow_small_domain && !next.allow_small_domain;
  return !narrows && isDeepStrictEqual({ ...earlier, ...free }, { ...next, ...free });
}

/** Creating and deleting. No template is changed, since its tokens would then give other values. */
export function createTemplateChanges(dependencies: Dependencies): Operation[] {
  const { database, signatures, audit, groups, usableKeys, keyFinder, now } = dependencies;

  async function save(tx: Transaction, caller: Manager, operation: string, unsigned: Unsigned) {
    const row = signatures.sign('templates', unsigned);
    await saveTemplate(tx, row);
    // No reply shows a deleted template, and only its settings bring it back.
    const message = `Under key ${row.kid}, in group ${row.group_id}, with ${row.settings}`;
    await audit.record(tx, caller, entryFor(operation, row.id, message));
    return presentTemplate(row);
  }

  /** A key that has moved answers to its new group as well as to the template's. */
  async function actionOn(db: Reader, row: Unsigned, kind: Action['kind']): Promise<Action> {
    const { group_id: groupId, kid } = row;
    const keyGroupId = (await keyFinder.find(db, { kid }))?.info.group_id;
    const groupIds = [...new Set([groupId, keyGroupId ?? groupId])];
    const side = kind === 'delete_template' ? 'before' : 'after';
    return { kind, groupIds, subject: { groupId }, [side]: { kid, ...settingsOf(row) } };
  }

  async function currentKid(db: Reader, { group_id, key_name }: Group): Promise<string> {
    const key = key_name && (await usableKeys.open(db, { name: key_name }, 'encrypt'));
    if (key && key.groupId === group_id) return key.kid;
    const message = "Set this group's key_name to the name of one of its keys.";
    throw invalidInput([{ path: ['group'], message }]);
  }

  /** Tokens carry only their template's name, so it can never come to mean anything else. */
  async function requireRestorable(db: Reader, earlier: TemplateRow, settings: Settings) {
    signatures.verify('templates', earlier);
    if (earlier.deleted_at === null)
      throw conflict('This group already has a template of this name.');
    if (!(await keyFinder.find(db, { kid: earlier.kid }))?.value) {
      throw conflict(
        `A deleted template had this name, and its key ${earlier.kid} is gone. Its tokens may still exist, and another key would give them wrong values. Choose another name.`,
      );
    }
    if (keepsTokens(settingsOf(earlier), settings)) return;
    throw conflict(
      'A deleted template had this name and other settings, and its tokens may still exist. Choose another name, or give the same settings to restore it.',
    );
  }

  const create = operation({
    method: 'POST',
    path: '/templates',
    body: templateRequestSchema,
    reply: templateSchema,
    status: 201,
    async run(tx, caller, _params, { group: groupName, ...settings }, guard) {
      authorize(caller, 'template:create');
      const shortest_value = await checkSettings(settings);
      // The keys' own lock, so that none is destroyed while a template takes it.
      await database.lock(tx, KEYS_LOCK);
      const group = await groupNamed(groups, tx, groupName);
      const identity = { group_id: group.group_id, name: settings.name };
      const earlier = await findEvenIfDeleted(tx, identity);
      if (earlier) await requireRestorable(tx, earlier, settings);
      const origin = earlier ?? {
        id: randomUUID(),
        position: orderedId(now()),
        ...identity,
        kid: await currentKid(tx, group),
        created_by: caller.id ?? 'system',
        created_at: now(),
      };
      const row = {
        ...origin,
        settings: JSON.stringify({ ...settings, shortest_value }),
        deleted_at: null,
      };
      await guard(tx, caller, await actionOn(tx, row, 'create_template'));
      showInReply(tx, row.id);
      return save(tx, caller, earlier ? 'restore' : 'create', row);
    },
  });

  const remove = operation({
    method: 'DELETE',
    path: '/templates/:id',
    body: NO_BODY,
    status: 204,
    async run(tx, caller, params, _body, guard) {
      authorize(caller, 'template:delete');
      await database.lock(tx, KEYS_LOCK);
      const row = await getTemplate(signatures, tx, parseInput(idParamsSchema, params).id);
      await guard(tx, caller, await actionOn(tx, row, 'delete_template'));
      await save(tx, caller, 'delete', { ...row, deleted_at: now() });
      await eraseReplies(tx, row.id);
    },
  });

  return [create, remove];
}
