import type { Keyring, Sealed, WebhookDeliveryRow, WebhookEndpointRow } from '../platform/index.js';
import type { EventType } from './events.js';
import type { Webhook, WebhookDelivery } from './replies.js';
import type { Receiver } from './signature.js';

/** The URL is encrypted too, as it may hold a secret of the receiver's. */
type EndpointSecrets = Receiver & { name?: string };

type EndpointIdentity = Pick<WebhookEndpointRow, 'id' | 'events'>;
type DeliveryIdentity = Pick<WebhookDeliveryRow, 'id' | 'endpoint_id'>;

// Whoever can write to the database can neither redirect an event nor have one of their own signed.
const endpointContext = ({ id, events }: EndpointIdentity) => `webhook_endpoints/${id}/${events}`;
const deliveryContext = (row: DeliveryIdentity) =>
  `webhook_deliveries/${row.id}/${row.endpoint_id}`;

export const sealEndpoint = (
  keyring: Keyring,
  identity: EndpointIdentity,
  secrets: EndpointSecrets,
): Sealed => keyring.seal(JSON.stringify(secrets), endpointContext(identity));

export const unsealEndpoint = (keyring: Keyring, row: WebhookEndpointRow): EndpointSecrets =>
  JSON.parse(keyring.unseal(row, endpointContext(row))) as EndpointSecrets;

export const sealPayload = (keyring: Keyring, identity: DeliveryIdentity, text: string): Sealed =>
  keyring.seal(text, deliveryContext(identity));

export const unsealPayload = (keyring: Keyring, row: WebhookDeliveryRow): string =>
  keyring.unseal(row, deliveryContext(row));

const eventsOf = ({ events }: EndpointIdentity): EventType[] => JSON.parse(events) as EventType[];

const dateOf = (time: number | null) => (time === null ? null : new Date(time).toISOString());

export function presentEndpoint(keyring: Keyring, row: WebhookEndpointRow): Webhook {
  const { name, url } = unsealEndpoint(keyring, row);
  const created_at = new Date(row.created_at).toISOString();
  return {
    id: row.id,
    name,
    url,
    events: eventsOf(row),
    status: row.disabled_at === null ? 'enabled' : 'disabled',
    disabled_at: dateOf(row.disabled_at),
    created_by: row.created_by,
    created_at,
  };
}

export function presentDelivery(keyring: Keyring, row: WebhookDeliveryRow): WebhookDelivery {
  return {
    id: row.id,
    event: JSON.parse(unsealPayload(keyring, row)) as WebhookDelivery['event'],
    status: row.status,
    attempts: row.attempts,
    last_error: row.last_error,
    last_attempt_at: dateOf(row.last_attempt_at),
    next_attempt_at: dateOf(row.next_attempt_at),
  };
}
