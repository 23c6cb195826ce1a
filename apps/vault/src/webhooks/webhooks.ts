import { randomUUID } from 'node:crypto';
import {
  createPace,
  HOUR,
  orderedId,
  type Clock,
  type Database,
  type Keyring,
  type Transaction,
  type WebhookDeliveryRow,
} from '../platform/index.js';
import type { WebhookEvent } from './events.js';
import type { Poller } from './poller.js';
import { insertDeliveries, listEndpoints } from './queries.js';
import { sealPayload } from './records.js';
import { payloadOf } from './signature.js';
import { rememberSubscriptions, wants, type MayBeWanted } from './subscriptions.js';

export const DELIVERY_LIFETIME = 30 * 24 * HOUR;

/** Few enough that a statement of each length stays compiled. */
const ROWS_PER_STATEMENT = 100;

/** Other writes wait for this one, so it yields only as often as it must. */
const WRITE_SLICE_MS = 10;

/** The outbox of events for the merchant's endpoints. */
export interface Webhooks {
  /** The events are sent if `tx` commits, and only then. Pass those of a batch in one call. */
  enqueue(tx: Transaction, ...events: WebhookEvent[]): Promise<void>;
  /** Ask before a query that only an event needs. */
  mayBeWanted: MayBeWanted;
}

interface Dependencies {
  database: Database;
  keyring: Keyring;
  dispatcher: Poller;
  now: Clock;
}

export function createWebhooks({ database, keyring, dispatcher, now }: Dependencies): Webhooks {
  const mayBeWanted = rememberSubscriptions(database.reader);

  function deliveryOf(endpoint_id: string, payload: string, time: number): WebhookDeliveryRow {
    const identity = { id: randomUUID(), endpoint_id };
    return {
      ...identity,
      ...sealPayload(keyring, identity, payload),
      position: orderedId(time),
      status: 'pending',
      attempts: 0,
      next_attempt_at: time,
      leased_until: null,
      last_attempt_at: null,
      last_error: null,
      created_at: time,
      expires_at: time + DELIVERY_LIFETIME,
    };
  }

  async function store(tx: Transaction, events: readonly WebhookEvent[]): Promise<void> {
    const endpoints = await listEndpoints(tx);
    const time = now();
    const due = events.flatMap(({ type, data }) => {
      const payload = payloadOf(type, data, time);
      return endpoints.filter((it) => wants(it, type)).map(({ id }) => ({ id, payload }));
    });
    const pace = createPace(WRITE_SLICE_MS);
    for (let start = 0; start < due.length; start += ROWS_PER_STATEMENT) {
      await pace();
      const part = due.slice(start, start + ROWS_PER_STATEMENT);
      await insertDeliveries(tx, ...part.map(({ id, payload }) => deliveryOf(id, payload, time)));
    }
    // Harmless if `tx` is undone or run again: the dispatcher sees committed rows only.
    if (due.length > 0) dispatcher.wake();
  }

  return {
    mayBeWanted,
    async enqueue(tx, ...events) {
      for (const type of new Set(events.map((event) => event.type))) {
        if (await mayBeWanted(type)) return store(tx, events);
      }
    },
  };
}
