import { requestSummarySchema } from '../encryption/index.js';
import { paymentSchema } from '../payments/index.js';
import type { Events } from '../platform/index.js';
import {
  networkTokenEventDataSchema,
  pingEventDataSchema,
  tokenEventDataSchema,
  type EventType,
} from '../webhooks/index.js';

const payment = (summary: string) => ({ summary, data: paymentSchema });
const request = (summary: string) => ({ summary, data: requestSummarySchema });
const token = (summary: string) => ({ summary, data: tokenEventDataSchema });
const networkToken = (summary: string) => ({ summary, data: networkTokenEventDataSchema });

/** Every webhook event, for the OpenAPI document. */
export const EVENTS: Record<EventType | 'ping', Events[string]> = {
  'payment.authorized': payment('A card was charged'),
  'payment.declined': payment('The bank or the processor refused a payment'),
  'payment.failed': payment('A payment could not be made, and no money moved'),
  'approval_request.created': request('An operation waits for approval'),
  'approval_request.approved': request('A request met its quorum, and its operation ran'),
  'approval_request.denied': request('A request was denied or withdrawn'),
  'approval_request.failed': request('A request met its quorum, and its operation failed'),
  'approval_request.expired': request('A request ran out of time'),
  'token.created': token('A token was created'),
  'token.updated': token('A token was changed'),
  'token.deleted': token('A token was deleted'),
  'token.expired': token('A token has expired, and is deleted'),
  'network_token.created': networkToken('A network token was provisioned'),
  'network_token.updated': networkToken('A network token was changed, as by suspending it'),
  'network_token.deleted': networkToken('A network token was deleted'),
  ping: { summary: 'Someone asked to test the endpoint', data: pingEventDataSchema },
};
