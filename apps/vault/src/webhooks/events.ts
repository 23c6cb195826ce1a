import { z } from 'zod';

const TOKEN_EVENT_TYPES = [
  'token.created',
  'token.updated',
  'token.deleted',
  'token.expired',
] as const;

const NETWORK_TOKEN_EVENT_TYPES = [
  'network_token.created',
  'network_token.updated',
  'network_token.deleted',
] as const;

/** What an endpoint can ask for. Each type has a line in docs/reference/webhooks.md. */
export const EVENT_TYPES = [
  'payment.authorized',
  'payment.declined',
  'payment.failed',
  'approval_request.created',
  'approval_request.approved',
  'approval_request.denied',
  'approval_request.failed',
  'approval_request.expired',
  ...TOKEN_EVENT_TYPES,
  ...NETWORK_TOKEN_EVENT_TYPES,
] as const;

export const eventTypeSchema = z.enum(EVENT_TYPES).meta({ id: 'EventType' });

export type EventType = (typeof EVENT_TYPES)[number];
export type TokenEventType = (typeof TOKEN_EVENT_TYPES)[number];
export type NetworkTokenEventType = (typeof NETWORK_TOKEN_EVENT_TYPES)[number];

/** The `data` of a `token.*` event. Containers are left out: they hold text that a caller wrote. */
export const tokenEventDataSchema = z
  .object({
    id: z.string().describe("The token's id, which is its alias if it has one."),
    type: z.string().describe("The token's type, such as card."),
  })
  .meta({ id: 'TokenEventData' });

/** The `data` of a `network_token.*` event. */
export const networkTokenEventDataSchema = z
  .object({
    id: z.string(),
    status: z
      .enum(['active', 'suspended', 'inactive'])
      .describe('Its status after the change, or its last if it was deleted.'),
    token_id: z.string().optional().describe('The token that holds its card, if one does.'),
    token_intent_id: z.string().optional().describe('The intent that holds its card, if one does.'),
  })
  .meta({ id: 'NetworkTokenEventData' });

/** The `data` of a `ping` event, which is sent on request and needs no subscription. */
export const pingEventDataSchema = z
  .object({ webhook_id: z.string() })
  .meta({ id: 'PingEventData' });

export type TokenEventData = z.infer<typeof tokenEventDataSchema>;
export type NetworkTokenEventData = z.infer<typeof networkTokenEventDataSchema>;
export type PingEventData = z.infer<typeof pingEventDataSchema>;

/** It leaves the vault, so its `data` holds no token data. */
export type WebhookEvent =
  | { type: TokenEventType; data: TokenEventData }
  | { type: NetworkTokenEventType; data: NetworkTokenEventData }
  | { type: Exclude<EventType, TokenEventType | NetworkTokenEventType>; data: object };
