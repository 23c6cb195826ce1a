import type { Actor } from '../../access/index.js';
import { VaultError, type Transaction } from '../../platform/index.js';
import { changedFields, checkChanges, LASTING, withChanges } from './changes.js';
import { groupsOf, type Call, type KeyContext } from './context.js';
import { newKey } from './create.js';
import { withWholeFpe } from './fpe-setting.js';
import type { Key, KeyInfo } from './key.js';
import { listDue } from './queries.js';
import { scheduleOf } from './schedule.js';
import type { Generation, Rotation } from './schemas.js';
import { shortestValueOf } from './schemes.js';
import { END_OF_TIME, stampOf, timeOf, type Stamp } from './stamp.js';
import { plannedLifeOf, revoked } from './states.js';
import { logged, SCHEDULE } from './store.js';

/** The settings that a key hands on. Its dates are its own. */
function inheritance(key: KeyInfo): Generation {
  const { name, description, key_ops, group_id, custom_metadata, rotation_policy } = key;
  return {
    name,
    description,
    key_size: key.key_size as Generation['key_size'],
    key_ops,
    group_id,
    custom_metadata,
    fpe: key.fpe,
    decrypt_by_name: key.decrypt_by_name,
    // Retiring may have disabled the old key, which is no reason to disable the new.
    enabled: key.enabled || (key.state !== 'Active' && key.disable_on_deactivation),
    disable_on_deactivation: key.disable_on_deactivation,
    rotation_policy,
  };
}

/** The key that follows `old`. Unless `settings` say otherwise, it is to live as long. */
function successor(old: Key, settings: Generation, actor: Actor, now: Stamp): Key {
  const life = plannedLifeOf(old);
  const end = life ? stampOf(Math.min(timeOf(now) + life, END_OF_TIME)) : undefined;
  const { deactivation_date = end } = settings;
  const { shortest_value } = old.info;
  return newKey({ ...settings, deactivation_date, shortest_value }, actor, now);
}

interface Replacement {
  actor: Actor;
  old: Key;
  next: Key;
  deactivates: boolean;
  now: Stamp;
}

async function replace(
  { store, audit }: KeyContext,
  tx: Transaction,
  { actor, old, next, deactivates, now }: Replacement,
): Promise<KeyInfo> {
  const { kid } = next.info;
  const isRevoked = deactivates && old.info.state === 'Active';
  const renamed = {
    ...(isRevoked ? revoked(old.info, { code: 'Superseded' }, now) : old.info),
    ...scheduleOf(undefined, now),
    name: `${old.info.name} (replaced by ${kid})`,
    links: { ...old.info.links, replacement: kid },
  };
  const info = { ...next.info, links: { replaced: renamed.kid } };
  await store.save(tx, { ...old, info: renamed });
  await store.save(tx, { ...next, info });

  const entries = [logged('rotate', renamed.kid, `Replaced by ${kid}`), logged('create', kid)];
  if (isRevoked) entries.push(logged('revoke', renamed.kid, 'Superseded'));
  await audit.record(tx, actor, ...entries);
  return info;
}

/** Gives a key's name to a new key, and answers with that one. */
export async function rotateKey(call: Call, request: Rotation): Promise<KeyInfo> {
  const { tx, caller, store, guard } = call;
  const { kid, name = '', deactivate_rotated_key: deactivates, ...given } = request;
  const old = await store.hold(tx, kid === undefined ? { name } : { kid });
  const changes = withWholeFpe(old.info.fpe, given);
  const { state, links } = old.info;
  if (state === 'PreActive' || state === 'Destroyed')
    throw new VaultError('invalid', `A key that is ${state} cannot be rotated.`);
  if (links?.replacement)
    throw new VaultError('invalid', `This key was already replaced, by ${links.replacement}.`);
  checkChanges(old.info, changes, { ...LASTING, group_id: () => 'Move the key first.' });

  const now = stampOf(call.now());
  const settings = withChanges(inheritance(old.info), changes);
  const next = successor(old, settings, caller, now);
  if (changedFields(old.info, changes).includes('fpe'))
    next.info.shortest_value = await shortestValueOf(settings.fpe);
  await guard(tx, caller, {
    kind: 'rotate',
    groupIds: await groupsOf(call, old.info),
    subject: { kid: old.info.kid },
    before: old.info,
    after: { ...settings, deactivate_rotated_key: deactivates },
  });
  return replace(call, tx, { actor: caller, old, next, deactivates, now });
}

/** No guard is asked: it saw the schedule when that was set, or when the key joined its group. */
async function tend(context: KeyContext, tx: Transaction, kid: string): Promise<void> {
  // Under the lock, a vault that came second finds that the schedule has passed to the new key.
  const old = await context.store.hold(tx, { kid });
  const { state, rotation_policy, scheduled_rotation } = old.info;
  const now = stampOf(context.now());
  if (state === 'PreActive' || !scheduled_rotation || scheduled_rotation > now) return;
  const next = successor(old, inheritance(old.info), SCHEDULE, now);
  const deactivates = rotation_policy?.deactivate_rotated_key ?? false;
  await replace(context, tx, { actor: SCHEDULE, old, next, deactivates, now });
}

/** Stores what dates have done, and rotates the keys that are due. Several vaults may do so at once. */
export async function tendKeys(
  context: KeyContext,
  onError: (error: unknown) => void,
): Promise<void> {
  const { database, now } = context;
  for (const kid of await listDue(database.reader, now())) {
    // One damaged key must not hold up the others.
    await database.write((tx) => tend(context, tx, kid)).catch(onError);
  }
}
