import { decide, listKeys } from '../../../access/index.js';
import { mapYielding, type Reader } from '../../../platform/index.js';
import type { Context } from '../context.js';
import { createUserStore } from '../users/store.js';
import type { Approver } from './seats.js';

/** The first half of the key's SHA-256, in hex, so that its holder can work it out. */
export const fingerprintOf = (keyHash: string): string =>
  Buffer.from(keyHash, 'base64url').toString('hex', 0, 16);

/** The fingerprints of the keys with which an application can approve, now and until `time`. */
export async function approverKeysOf(
  { lookUp, now }: Context,
  db: Reader,
  applicationId: string,
  time = now(),
): Promise<string[]> {
  const fingerprints: string[] = [];
  for (const { key_hash } of await listKeys(db, [applicationId], time)) {
    const application = await lookUp(key_hash, db);
    if (application && decide(application, 'approval:review')) {
      fingerprints.push(fingerprintOf(key_hash));
    }
  }
  return fingerprints;
}

/** Those of `approvers` whose user exists, or whose key works, now and until `time`. */
export async function ableAmong(
  context: Context,
  db: Reader,
  approvers: readonly Approver[],
  time?: number,
): Promise<Approver[]> {
  const users = createUserStore(context);
  const areAble = await mapYielding(approvers, async ({ user, app = '', key_fingerprint }) =>
    user
      ? users.exists(db, user)
      : (await approverKeysOf(context, db, app, time)).some((it) => it === key_fingerprint),
  );
  return approvers.filter((_, index) => areAble[index]);
}
