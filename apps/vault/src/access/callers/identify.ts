import { hashApiKey, isSessionKey } from '../applications/api-key.js';
import { unknownKey, type KeyLookup } from '../applications/key-lookup.js';
import type { Sessions } from '../sessions/sessions.js';
import type { Caller, Identity } from './caller.js';

/** Finds who holds `key`, as the database has it now, or throws an `unauthenticated` error. */
export type Identify = (key: string) => Promise<Identity>;

/** Knows the keys that no application holds, such as a checkout session's. */
export type FindGuest = (keyHash: string) => Promise<Caller | undefined>;

export function createIdentify(
  lookUp: KeyLookup,
  sessions: Sessions,
  findGuest: FindGuest,
): Identify {
  return async (key) => {
    const keyHash = hashApiKey(key);
    const caller = isSessionKey(key)
      ? await sessions.authenticate(keyHash)
      : ((await lookUp(keyHash)) ?? (await findGuest(keyHash)));
    if (!caller) throw unknownKey();
    return { caller, keyHash };
  };
}
