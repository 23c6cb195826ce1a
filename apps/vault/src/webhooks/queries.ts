import {
  offsetOf,
  precompileBlind,
  type Reader,
  type Sealed,
  type Transaction,
  type WebhookDeliveryRow,
  type WebhookEndpointRow,
} from '../platform/index.js';
import type { DeliveryListing } from './schemas.js';

/** The name of the lock that is held while endpoints are read and then written. */
export const ENDPOINTS_LOCK = 'webhook_endpoints';

export async function insertEndpoint(tx: Transaction, row: WebhookEndpointRow): Promise<void> {
  await tx.insertInto('webhook_endpoints').values(row).execute();
}

/** Oldest first. There are few. */
export function listEndpoints(db: Reader): Promise<WebhookEndpointRow[]> {
  return db.selectFrom('webhook_endpoints').selectAll().orderBy('position').execute();
}

export function findEndpoint(db: Reader, id: string): Promise<WebhookEndpointRow | undefined> {
  return db.selectFrom('webhook_endpoints').selectAll().where('id', '=', id).executeTakeFirst();
}

export async function updateEndpoint(
  tx: Transaction,
  id: string,
  change: Sealed & Pick<WebhookEndpointRow, 'events'>,
): Promise<void> {
  await tx.updateTable('webhook_endpoints').set(change).where('id', '=', id).execute();
}

/** Disables an endpoint, or with null enables it. Says whether that is a change. */
export async function setDisabledAt(
  tx: Transaction,
  id: string,
  disabled_at: number | null,
): Promise<boolean> {
  const result = await tx
    .updateTable('webhook_endpoints')
    .set({ disabled_at })
    .where('id', '=', id)
    .where('disabled_at', disabled_at === null ? 'is not' : 'is', null)
    .executeTakeFirstOrThrow();
  return result.numUpdatedRows > 0;
}

export async function deleteEndpoint(tx: Transaction, id: string): Promise<void> {
  await tx.deleteFrom('webhook_endpoints').where('id', '=', id).execute();
  await tx.deleteFrom('webhook_deliveries').where('endpoint_id', '=', id).execute();
}

export const insertDeliveries = precompileBlind((tx: Transaction, ...rows: WebhookDeliveryRow[]) =>
  tx.insertInto('webhook_deliveries').values(rows),
);

const deliveriesTo = (db: Reader, endpointId: string) =>
  db.selectFrom('webhook_deliveries').where('endpoint_id', '=', endpointId);

export function findDelivery(
  db: Reader,
  endpointId: string,
  id: string,
): Promise<WebhookDeliveryRow | undefined> {
  return deliveriesTo(db, endpointId).selectAll().where('id', '=', id).executeTakeFirst();
}

/** Those that have waited longest come first. */
export function dueDeliveries(
  db: Reader,
  endpointId: string,
  { time, limit }: { time: number; limit: number },
): Promise<WebhookDeliveryRow[]> {
  const due = deliveriesTo(db, endpointId).where('next_attempt_at', '<=', time);
  return due.selectAll().orderBy('next_attempt_at').limit(limit).execute();
}

/** A page of an endpoint's deliveries, newest first, and how many match in all. */
export async function listDeliveries(
  db: Reader,
  endpointId: string,
  listing: DeliveryListing,
): Promise<{ rows: WebhookDeliveryRow[]; total: number }> {
  let matching = deliveriesTo(db, endpointId);
  if (listing.status) matching = matching.where('status', '=', listing.status);
  if (listing.start) matching = matching.where('position', '<', listing.start);
  const { total } = await matching
    .select(({ fn }) => fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow();
  const sorted = matching.selectAll().orderBy('position', 'desc');
  return { rows: await sorted.limit(listing.size).offset(offsetOf(listing)).execute(), total };
}

/** Changes a delivery and gives it back, unless another write has changed it since it was `seen`. */
export function advanceDelivery(
  tx: Transaction,
  seen: WebhookDeliveryRow,
  change: Partial<WebhookDeliveryRow>,
): Promise<WebhookDeliveryRow | undefined> {
  return tx
    .updateTable('webhook_deliveries')
    .set(change)
    .where('id', '=', seen.id)
    .where('status', '=', seen.status)
    .where('attempts', '=', seen.attempts)
    .where('next_attempt_at', seen.next_attempt_at === null ? 'is' : '=', seen.next_attempt_at)
    .returningAll()
    .executeTakeFirst();
}
