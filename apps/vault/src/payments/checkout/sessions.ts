import { randomUUID } from 'node:crypto';
import {
  admitsOrigin,
  authorize,
  formatApiKey,
  hashApiKey,
  type Caller,
} from '../../access/index.js';
import { HOUR, invalidInput, VaultError, type Transaction } from '../../platform/index.js';
import { requireChargeable, type PaymentContext } from '../charges/context.js';
import { refresh } from '../charges/resolve.js';
import { requireOrderFree } from '../charges/unique-order.js';
import { formatClientToken, requireVaultOrigin } from './client-token.js';
import { presentSession } from './present.js';
import type { SessionReply } from './replies.js';
import type { SessionPatch, SessionRequest } from './schemas.js';
import { requireOpen, statusOf } from './status.js';
import type { Session, SessionStore } from './store.js';

const DEFAULT_LIFETIME = HOUR;
const MAX_LIFETIME = 24 * HOUR;

/** How long a session can be read after it has expired. Its payments stay. */
const RETENTION = 30 * 24 * HOUR;

/** Checkout sessions, as the merchant's backend has them. An application reaches only its own. */
export interface CheckoutSessions {
  create(
    tx: Transaction,
    caller: Caller,
    request: SessionRequest,
    vaultUrl: string,
  ): Promise<SessionReply & { client_token: string }>;
  read(caller: Caller, id: string): Promise<SessionReply>;
  update(
    tx: Transaction,
    caller: Caller,
    id: string,
    patch: SessionPatch,
    vaultUrl: string,
  ): Promise<SessionReply>;
}

const entry = (entityId: string, operation: string) =>
  ({ entityType: 'checkout_session', entityId, operation }) as const;

function ownedBy({ id }: Caller, session: Session | undefined): Session {
  if (session?.application_id === id) return session;
  throw new VaultError('not_found', 'No checkout session has this id.');
}

function lastingUntil(expiry: number, now: number): Pick<Session, 'open_until' | 'expires_at'> {
  if (expiry > now && expiry <= now + MAX_LIFETIME)
    return { open_until: expiry, expires_at: expiry + RETENTION };
  throw invalidInput([{ path: ['expires_at'], message: 'Must be within the next 24 hours.' }]);
}

/** Otherwise the vault would send a shopper wherever a stolen key said. */
function requireOwnPage({ allowed_origins }: Caller, url: string | null | undefined): void {
  if (
    !url ||
    (URL.canParse(url) &&
      /^https?:/i.test(url) &&
      admitsOrigin(allowed_origins, new URL(url).origin))
  )
    return;
  const message = "Must be a whole URL on one of the application's allowed_origins.";
  throw invalidInput([{ path: ['return_url'], message }]);
}

const DEFAULTS = {
  customer_id: null,
  cvv_recapture: 1,
  unique_order: 0,
  three_d_secure: null,
  return_url: null,
  accepted_brands: null,
  collect_billing_address: null,
};

function applyPatch(session: Session, patch: SessionPatch, now: number): Session {
  const {
    expires_at,
    cvv_recapture,
    unique_order,
    accepted_brands,
    collect_billing_address: collects,
    customer_id = session.customer_id,
    ...order
  } = patch;
  // Whoever has the client token would get the next customer's cards.
  if (session.customer_id !== null && customer_id !== session.customer_id) {
    const message = 'Cannot be changed once it is set. Create a new session.';
    throw invalidInput([{ path: ['customer_id'], message }]);
  }
  return {
    ...session,
    ...order,
    customer_id,
    cvv_recapture: Number(cvv_recapture ?? session.cvv_recapture),
    unique_order: Number(unique_order ?? session.unique_order),
    accepted_brands:
      accepted_brands === undefined
        ? session.accepted_brands
        : accepted_brands && [...new Set(accepted_brands)].join(),
    collect_billing_address:
      collects === undefined ? session.collect_billing_address : Number(collects),
    ...lastingUntil(expires_at ?? session.open_until, now),
  };
}

export function createCheckoutSessions(
  context: PaymentContext,
  store: SessionStore,
): CheckoutSessions {
  const { database, ledger, audit, now } = context;

  return {
    async create(tx, caller, request, vaultUrl) {
      authorize(caller, 'checkout-session:create');
      requireChargeable(context, request);
      if (caller.allowed_origins.length === 0) {
        throw new VaultError(
          'invalid',
          'This application has no allowed_origins, so no page could show its checkout. List your pages\' origins with PUT /applications/{id} or "cloister apps update".',
        );
      }
      requireOwnPage(caller, request.return_url);
      const time = now();
      const key = formatApiKey('public');
      const secret = formatApiKey('checkout');
      const vault_url = requireVaultOrigin(vaultUrl);
      const blank: Session = {
        ...DEFAULTS,
        id: randomUUID(),
        application_id: caller.id,
        key_hash: hashApiKey(key),
        secret_hash: hashApiKey(secret),
        order_id: request.order_id,
        amount: request.amount,
        currency: request.currency,
        vault_url,
        created_at: time,
        ...lastingUntil(time + DEFAULT_LIFETIME, time),
      };
      const session = applyPatch(blank, request, time);
      const client_token = formatClientToken(vault_url, key, secret);
      if (session.unique_order) await requireOrderFree(context, tx, session, true);
      await store.save(tx, session);
      await audit.record(tx, caller, entry(session.id, 'create'));
      return { ...presentSession(session, undefined, time), client_token };
    },

    async read(caller, id) {
      authorize(caller, 'checkout-session:read');
      const session = ownedBy(caller, await store.find(database.reader, 'id', id));
      await audit.append(caller, entry(id, 'read'));
      const latest = await ledger.latestOf(database.reader, id);
      return presentSession(session, latest && (await refresh(context, latest)), now());
    },

    async update(tx, caller, id, patch, vaultUrl) {
      authorize(caller, 'checkout-session:update');
      const before = ownedBy(caller, await store.hold(tx, id));
      const latest = await ledger.latestOf(tx, id);
      const time = now();
      requireOpen(statusOf(before, latest, time));
      requireOwnPage(caller, patch.return_url);
      const session = applyPatch(before, patch, time);
      // A session from before 3-D Secure has no address for a challenge to lead back to.
      if (patch.three_d_secure) session.vault_url ??= requireVaultOrigin(vaultUrl);
      if (patch.amount ?? patch.currency) requireChargeable(context, session);
      await store.save(tx, session);
      await audit.record(tx, caller, entry(id, 'update'));
      return presentSession(session, latest, time);
    },
  };
}
