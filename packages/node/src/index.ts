export { CloisterClient } from './client.js';
export { CloisterError, type ErrorCode } from './error.js';
export { expression, type Expression, type Text } from './expression.js';
export type * from './generated/types.js';
export type { ClientOptions, Paged, RequestOptions } from './options.js';
export type { ProxyRequest } from './proxy.js';
export type { RevealRequest } from './reveal.js';
export { verifyWebhook, type VerifiedEvent, type WebhookRequest } from './webhook.js';
