import { changedFields, checkChanges, ON_UPDATE, withChanges } from './changes.js';
import { askGuard, checkPlace, type Call } from './context.js';
import { withWholeFpe } from './fpe-setting.js';
import type { KeyInfo } from './key.js';
import { scheduleOf } from './schedule.js';
import type { Changes } from './schemas.js';
import { shortestValueOf } from './schemes.js';
import { stampOf } from './stamp.js';
import { checkDates, isLive, settle } from './states.js';
import { logged } from './store.js';

/** Changes a key's settings. Another `group_id` moves it, which both groups must allow. */
export async function updateKey(call: Call, kid: string, request: Changes): Promise<KeyInfo> {
  const { tx, caller, store, audit } = call;
  const key = await store.hold(tx, { kid });
  const now = stampOf(call.now());
  const changes = withWholeFpe(key.info.fpe, request);
  const fields = changedFields(key.info, changes);
  if (fields.length === 0) return key.info;

  checkChanges(key.info, changes, ON_UPDATE);
  const wanted = withChanges(key.info, changes);
  if (fields.includes('fpe')) wanted.shortest_value = await shortestValueOf(wanted.fpe);
  if (isLive(wanted)) checkDates(wanted, now);
  await checkPlace(call, wanted);
  const kind = fields.includes('group_id') ? 'move' : 'update';
  await askGuard(call, kind, key.info, wanted);

  const schedule = fields.includes('rotation_policy') && scheduleOf(changes.rotation_policy, now);
  const info = settle({ ...wanted, ...schedule }, now);
  await store.save(tx, { ...key, info });
  await audit.record(tx, caller, logged(kind, info.kid, fields.join(', ')));
  return info;
}
