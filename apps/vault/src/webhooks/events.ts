/** Each type of event that an endpoint can ask for, with when it is sent. */
const DEFINITIONS = {
  'payment.authorized': 'A payment was authorized',
  'payment.declined': "A payment was declined by the card's issuer or the processor",
  'payment.failed': 'A payment could not be made, and no money moved',
} as const;

export type EventType = keyof typeof DEFINITIONS;
export const EVENT_TYPES = Object.keys(DEFINITIONS) as EventType[];

export interface WebhookEvent {
  type: EventType;
  /** It leaves the vault, so it holds no token data. */
  data: object;
}
