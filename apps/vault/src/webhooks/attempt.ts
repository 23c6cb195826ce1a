import {
  VaultError,
  type Clock,
  type Keyring,
  type Outbound,
  type WebhookDeliveryRow,
  type WebhookEndpointRow,
} from '../platform/index.js';
import { nextAttemptAt } from './backoff.js';
import { unsealEndpoint, unsealPayload } from './records.js';
import { signedRequest } from './signature.js';

const GONE = 410;

export type AttemptResult = Pick<
  WebhookDeliveryRow,
  'status' | 'next_attempt_at' | 'last_error'
> & {
  /** The endpoint asks to be sent nothing more. */
  isGone?: true;
};

const failure = (last_error: string, next_attempt_at: number | null): AttemptResult => ({
  status: next_attempt_at === null ? 'failed' : 'pending',
  next_attempt_at,
  last_error,
});

/** Why an answer with `status` does not count as delivered, or null if it does. */
export const refusalOf = (status: number): string | null =>
  status < 300 ? null : `The endpoint answered with status ${status}.`;

/** Sends a delivery once, and says what is to become of it. The reply's body is never kept. */
export async function attempt(
  { keyring, outbound, now }: { keyring: Keyring; outbound: Outbound; now: Clock },
  endpoint: WebhookEndpointRow,
  delivery: WebhookDeliveryRow,
): Promise<AttemptResult> {
  try {
    const message = { id: delivery.id, payload: unsealPayload(keyring, delivery) };
    const request = signedRequest(unsealEndpoint(keyring, endpoint), message, now());
    const { status, headers } = await outbound.send({ ...request, ignoresReplyBody: true });
    const reason = refusalOf(status);
    if (reason === null) return { status: 'delivered', next_attempt_at: null, last_error: null };
    if (status === GONE) return { ...failure(reason, null), isGone: true };
    return failure(reason, nextAttemptAt(delivery.attempts, now(), headers['retry-after']));
  } catch (error) {
    if (!(error instanceof VaultError)) throw error;
    return failure(error.message, nextAttemptAt(delivery.attempts, now()));
  }
}
