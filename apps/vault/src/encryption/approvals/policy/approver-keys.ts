import { decide, listKeys } from '../../../access/index.js';
import type { Reader } from '../../../platform/index.js';
import type { Context } from '../context.js';

/** The first half of the key's SHA-256, in hex, so that its holder can work it out. */
export const fingerprintOf = (keyHash: string): string =>
  Buffer.from(keyHash, 'base64url').toString('hex', 0, 16);

/** The fingerprints of the keys with which an application could approve now. */
export async function approverKeysOf(
  { lookUp, now }: Context,
  db: Reader,
  applicationId: string,
): Promise<string[]> {
  const fingerprints: string[] = [];
  for (const { key_hash } of await listKeys(db, [applicationId], now())) {
    const application = await lookUp(key_hash, db);
    if (application && decide(application, 'approval:review')) {
      fingerprints.push(fingerprintOf(key_hash));
    }
  }
  return fingerprints;
}
