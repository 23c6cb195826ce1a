import type { Transaction } from '../db/database.js';
import type { WebhookEvent } from './events.js';

/** The outbox of events for the merchant's endpoints. */
export interface Webhooks {
  /** The event is sent if `tx` commits, and only then. */
  enqueue(tx: Transaction, event: WebhookEvent): Promise<void>;
}
