// The merchant's endpoints, and the outbox from which signed events reach them.

export { composeWebhooks } from './compose.js';
export {
  EVENT_TYPES,
  networkTokenEventDataSchema,
  pingEventDataSchema,
  tokenEventDataSchema,
  type EventType,
  type NetworkTokenEventType,
  type TokenEventType,
  type WebhookEvent,
} from './events.js';
export { payloadOf, SECRET_FORMAT, signedRequest, type Receiver } from './signature.js';
export type { Webhooks } from './webhooks.js';
