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
] as const;

export type EventType = (typeof EVENT_TYPES)[number];

export interface WebhookEvent {
  type: EventType;
  /** It leaves the vault, so it holds no token data. */
  data: object;
}
