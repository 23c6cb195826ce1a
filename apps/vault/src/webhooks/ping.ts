import { randomUUID } from 'node:crypto';
import { VaultError, type Clock, type Outbound } from '../platform/index.js';
import { refusalOf } from './attempt.js';
import type { PingEventData } from './events.js';
import type { WebhookPing } from './replies.js';
import { payloadOf, signedRequest, type Receiver } from './signature.js';

/** Sends a `ping` event once, and says how it went. The reply's body is never kept. */
export async function sendPing(
  { outbound, now }: { outbound: Outbound; now: Clock },
  receiver: Receiver,
  data: PingEventData,
): Promise<WebhookPing> {
  const message = { id: randomUUID(), payload: payloadOf('ping', data, now()) };
  const startedAt = performance.now();
  const outcome = (response_status: number | null, error: string | null): WebhookPing => ({
    id: message.id,
    status: error === null ? 'delivered' : 'failed',
    response_status,
    error,
    duration_ms: Math.round(performance.now() - startedAt),
  });

  try {
    const request = signedRequest(receiver, message, now());
    const { status } = await outbound.send({ ...request, ignoresReplyBody: true });
    return outcome(status, refusalOf(status));
  } catch (error) {
    if (!(error instanceof VaultError)) throw error;
    return outcome(null, error.message);
  }
}
