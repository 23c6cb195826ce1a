import {
  decide,
  type Applications,
  type Caller,
  type Dependencies,
  type Rule,
} from '../../access/index.js';
import { listSavedCards } from '../charges/queries.js';
import { sessionEnded } from './status.js';
import { createSessionStore, type Session } from './store.js';

/** A page that has shown a session's secret. */
export interface Shopper {
  caller: Caller;
  session: Session;
}

/** Knows the two credentials in a client token. Neither does the other's job. */
export interface CheckoutAccess {
  /** What the session's public key may do, or undefined if no session has this key. */
  byKey: (keyHash: string) => Promise<Caller | undefined>;
  /** Finds an expired session too, as its page may still have an outcome to learn. */
  bySecret: (secretHash: string) => Promise<Shopper>;
}

const setsCodeOf = (id: string, index: number): Rule => ({
  priority: index + 1,
  conditions: [{ attribute: 'id', operator: 'equals', value: id }],
  transform: 'mask',
  permissions: ['token:update'],
});

export function createCheckoutAccess(
  { database, signatures, now }: Dependencies,
  applications: Applications,
): CheckoutAccess {
  const { reader } = database;
  const store = createSessionStore(database, signatures);

  /** A session follows its application as it is now, and ends with it. */
  async function callerFor(session: Session): Promise<Caller> {
    const application = await applications.find(reader, session.application_id);
    if (!application || !decide(application, 'checkout-session:create')) throw sessionEnded();
    return {
      id: session.id,
      type: 'public',
      is_checkout: true,
      permissions: ['token-intent:create'],
      rules: [],
      bin_length: application.bin_length,
      allowed_origins: application.allowed_origins,
      allowed_expressions: [],
      allow_deduplication: false,
    };
  }

  return {
    async byKey(keyHash) {
      const session = await store.find(reader, 'key_hash', keyHash);
      if (!session) return undefined;
      if (session.open_until <= now()) throw sessionEnded();
      const caller = await callerFor(session);
      const cards = await listSavedCards(reader, signatures, session);
      return { ...caller, rules: cards.map(({ token_id }) => token_id).map(setsCodeOf) };
    },
    async bySecret(secretHash) {
      const session = await store.find(reader, 'secret_hash', secretHash);
      if (!session) throw sessionEnded();
      return { session, caller: await callerFor(session) };
    },
  };
}
