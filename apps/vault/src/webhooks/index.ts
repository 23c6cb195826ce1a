// The merchant's endpoints, and the outbox from which signed events reach them.

export { composeWebhooks } from './compose.js';
export type { EventType } from './events.js';
export { payloadOf, SECRET_FORMAT, signedRequest, type Receiver } from './signature.js';
export type { Webhooks } from './webhooks.js';
