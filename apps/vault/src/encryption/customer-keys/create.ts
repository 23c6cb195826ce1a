import { randomBytes, randomUUID } from 'node:crypto';
import type { Actor } from '../../access/index.js';
import { invalidInput } from '../../platform/index.js';
import { checkPlace, type Call } from './context.js';
import type { Key, KeyInfo } from './key.js';
import { scheduleOf } from './schedule.js';
import type { Generation } from './schemas.js';
import { shortestValueOf } from './schemes.js';
import { stampOf, type Stamp } from './stamp.js';
import { checkDates, settle } from './states.js';
import { KEYS_LOCK, logged } from './store.js';

type Request = Generation & Pick<KeyInfo, 'shortest_value'> & { value?: string };

/** Makes a key, with random material unless `request` brings some. */
export function newKey(request: Request, creator: Actor, now: Stamp): Key {
  const { name, value, state, rotation_policy, ...settings } = request;
  const material = value
    ? Buffer.from(value, 'base64')
    : randomBytes((request.key_size ?? 256) / 8);
  const key_size = material.length * 8;
  if ((request.key_size ?? key_size) !== key_size)
    throw invalidInput([{ path: ['key_size'], message: `The value has ${key_size} bits.` }]);

  const planned: KeyInfo = {
    kid: randomUUID(),
    name,
    ...settings,
    obj_type: 'AES',
    key_size,
    key_ops: request.key_ops ?? ['ENCRYPT', 'DECRYPT'],
    origin: value ? 'External' : 'Generated',
    creator: creator.id === null ? 'system' : { app: creator.id },
    created_at: now,
    state: 'PreActive',
    enabled: request.enabled ?? true,
    disable_on_deactivation: request.disable_on_deactivation ?? false,
    activation_date: request.activation_date ?? (state === 'PreActive' ? undefined : now),
    ...scheduleOf(rotation_policy, now),
  };
  checkDates(planned, now);
  if (planned.deactivation_date && planned.deactivation_date <= now) {
    const message = 'Must be after now. For a key that only decrypts, revoke it once it exists.';
    throw invalidInput([{ path: ['deactivation_date'], message }]);
  }
  const info = settle(planned, now);
  if (state && state !== info.state)
    throw invalidInput([{ path: ['state'], message: `The dates make it ${info.state}.` }]);
  return { info, value: material.toString('base64') };
}

/**
 * Anyone who may create keys may add a plain one to a group. More takes the group's approval:
 * material that someone knows, the name of the group's own key, or a plan to end or replace it.
 */
async function askGuardToAdd(call: Call, info: KeyInfo, request: Request): Promise<void> {
  const { value, ...after } = request;
  const groupId = info.group_id;
  if (groupId === undefined) return;
  const { key_name } = await call.groups.get(call.tx, { id: groupId });
  const isPlain = !value && !after.rotation_policy && !after.deactivation_date;
  if (isPlain && key_name !== info.name) return;
  await call.guard(call.tx, call.caller, {
    kind: 'update',
    groupIds: [groupId],
    subject: { groupId },
    after: { ...after, origin: info.origin },
  });
}

/** Generates a key, or imports the `value` of `request`. */
export async function createKey(call: Call, request: Request): Promise<KeyInfo> {
  const { tx, caller, database, store, audit, now } = call;
  const shortest_value = await shortestValueOf(request.fpe);
  const key = newKey({ ...request, shortest_value }, caller, stampOf(now()));
  await database.lock(tx, KEYS_LOCK);
  await checkPlace(call, key.info);
  await askGuardToAdd(call, key.info, request);
  await store.save(tx, key);
  await audit.record(tx, caller, logged(request.value ? 'import' : 'create', key.info.kid));
  return key.info;
}
