import { randomUUID } from 'node:crypto';
import {
  HOUR,
  orderedId,
  type Clock,
  type Keyring,
  type Transaction,
  type WebhookDeliveryRow,
  type WebhookEndpointRow,
} from '../platform/index.js';
import { type EventType, type WebhookEvent } from './events.js';
import type { Poller } from './poller.js';
import { insertDeliveries, listEndpoints } from './queries.js';
import { sealPayload } from './records.js';
import { payloadOf } from './signature.js';

export const DELIVERY_LIFETIME = 30 * 24 * HOUR;

/** The outbox of events for the merchant's endpoints. */
export interface Webhooks {
  /** The event is sent if `tx` commits, and only then. */
  enqueue(tx: Transaction, event: WebhookEvent): Promise<void>;
}

/** It reads the list as text, so that a damaged endpoint cannot fail the write of an event. */
const wants = ({ events }: WebhookEndpointRow, type: EventType) => events.includes(`"${type}"`);

export function createWebhooks(keyring: Keyring, dispatcher: Poller, now: Clock): Webhooks {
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

  return {
    async enqueue(tx, { type, data }) {
      const subscribed = (await listEndpoints(tx)).filter((it) => wants(it, type));
      if (subscribed.length === 0) return;
      const time = now();
      const payload = payloadOf(type, data, time);
      const deliveries = subscribed.map(({ id }) => deliveryOf(id, payload, time));
      await insertDeliveries(tx, deliveries);
      // Harmless if `tx` is undone or run again: the dispatcher sees committed rows only.
      dispatcher.wake();
    },
  };
}
