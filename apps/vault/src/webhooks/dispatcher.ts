import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { VAULT, type Audit } from '../access/index.js';
import {
  MINUTE,
  type Clock,
  type Database,
  type Keyring,
  type Outbound,
  type Transaction,
  type WebhookDeliveryRow,
  type WebhookEndpointRow,
} from '../platform/index.js';
import { attempt } from './attempt.js';
import { createPoller, type Poller } from './poller.js';
import {
  advanceDelivery,
  dueDeliveries,
  ENDPOINTS_LOCK,
  findEndpoint,
  listEndpoints,
  setDisabledAt,
} from './queries.js';
import { unsealEndpoint } from './records.js';

/** Longer than any attempt. If its vault dies, a delivery falls due again after this. */
const LEASE = MINUTE;

/** For each endpoint, so that a slow one holds up no other. */
const MAX_IN_FLIGHT = 8;

const STOP_GRACE_MS = 2_000;

interface Dependencies {
  database: Database;
  keyring: Keyring;
  outbound: Outbound;
  audit: Audit;
  logger: Logger;
  now: Clock;
}

/** Sends the deliveries that are due. Any number of vaults may do so over one database. */
export function createDispatcher(dependencies: Dependencies): Poller {
  const { database, keyring, audit, logger, now } = dependencies;
  /** Each attempt that is under way, with its endpoint's id. */
  const inFlight = new Map<Promise<void>, string>();
  let hasStopped = false;

  const report = (err: unknown) => logger.error({ err }, 'Sending webhooks failed');

  /** Gives nothing if another vault was first. */
  const lease = (due: WebhookDeliveryRow) =>
    database.write((tx) =>
      advanceDelivery(tx, due, {
        attempts: due.attempts + 1,
        last_attempt_at: now(),
        next_attempt_at: now() + LEASE,
        leased_until: now() + LEASE,
      }),
    );

  /** Whether it has another URL by now, of which an answer from the old one says nothing. */
  async function hasMoved(tx: Transaction, before: WebhookEndpointRow): Promise<boolean> {
    await database.lock(tx, ENDPOINTS_LOCK);
    const after = await findEndpoint(tx, before.id);
    return !!after && unsealEndpoint(keyring, after).url !== unsealEndpoint(keyring, before).url;
  }

  async function disable(tx: Transaction, { id }: WebhookEndpointRow): Promise<void> {
    if (!(await setDisabledAt(tx, id, now()))) return;
    const entry = { entityType: 'webhook', entityId: id, operation: 'disable' } as const;
    await audit.record(tx, VAULT, { ...entry, message: 'It answered 410.' });
  }

  async function deliver(endpoint: WebhookEndpointRow, leased: WebhookDeliveryRow) {
    const { isGone, ...result } = await attempt(dependencies, endpoint, leased);
    // The endpoint is not to blame, and the database may be closed. The lease will run out.
    if (hasStopped) return;
    const status = await database.write(async (tx) => {
      const isOutdated = isGone && (await hasMoved(tx, endpoint));
      const retry = isOutdated && ({ status: 'pending', next_attempt_at: now() } as const);
      const change = { ...result, ...retry, leased_until: null };
      await advanceDelivery(tx, leased, change);
      if (isGone && !isOutdated) await disable(tx, endpoint);
      return change.status;
    });
    if (status === 'delivered') return;
    const sequel = status === 'pending' ? 'will be sent again' : 'was given up';
    const details = { webhook: endpoint.id, delivery: leased.id, attempts: leased.attempts };
    logger.warn(details, `A webhook ${sequel}. ${result.last_error ?? ''}`);
  }

  async function startDue(endpoint: WebhookEndpointRow): Promise<void> {
    const limit = MAX_IN_FLIGHT - [...inFlight.values()].filter((id) => id === endpoint.id).length;
    if (limit === 0 || endpoint.disabled_at !== null) return;
    const due = await dueDeliveries(database.reader, endpoint.id, { time: now(), limit });
    // More may be waiting behind these, even if another vault wins them all.
    if (due.length > 0) poller.wake();
    for (const leased of await Promise.all(due.map(lease))) {
      if (!leased) continue;
      const sending: Promise<void> = deliver(endpoint, leased)
        .catch(report)
        .finally(() => {
          inFlight.delete(sending);
          poller.wake();
        });
      inFlight.set(sending, endpoint.id);
    }
  }

  async function startAllDue(): Promise<void> {
    for (const endpoint of await listEndpoints(database.reader)) await startDue(endpoint);
  }

  const poller = createPoller(() => startAllDue().catch(report));

  return {
    ...poller,
    async stop() {
      await poller.stop();
      const grace = sleep(STOP_GRACE_MS, undefined, { ref: false });
      await Promise.race([Promise.all(inFlight.keys()), grace]);
      hasStopped = true;
    },
  };
}
