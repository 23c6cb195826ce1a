import { hashApiKey, isSessionKey } from '../applications/api-key.js';
import { unknownKey, type KeyLookup } from '../applications/key-lookup.js';
import type { CheckoutAccess } from '../../payments/checkout/access.js';
import type { Sessions } from '../sessions/sessions.js';
import type { Caller } from './caller.js';

/** A caller, with the key by which it is known. */
export interface Identity {
  caller: Caller;
  keyHash: string;
}

/** Finds who holds `key`, as the database has it now, or throws an `unauthenticated` error. */
export type Identify = (key: string) => Promise<Identity>;

export function createIdentify(
  lookUp: KeyLookup,
  sessions: Sessions,
  checkout: CheckoutAccess,
): Identify {
  return async (key) => {
    const keyHash = hashApiKey(key);
    const caller = isSessionKey(key)
      ? await sessions.authenticate(keyHash)
      : ((await lookUp(keyHash)) ?? (await checkout.byKey(keyHash)));
    if (!caller) throw unknownKey();
    return { caller, keyHash };
  };
}
