import { CloisterError, invalidArgument, parseJson } from './error.js';
import type { WebhookEvent } from './generated/types.js';

// The symmetric scheme of Standard Webhooks 1.0.0: https://www.standardwebhooks.com

const TOLERANCE_SECONDS = 5 * 60;
const HMAC = { name: 'HMAC', hash: 'SHA-256' };

/** A `Request`, or a request's headers with its body exactly as it arrived. */
export type WebhookRequest =
  | Request
  | {
      headers: Headers | Record<string, string | string[] | undefined>;
      body: string | Uint8Array | ArrayBuffer;
    };

/** An event from the vault. It keeps its `id` when it is sent again. */
export type VerifiedEvent = WebhookEvent & { id: string };

const refusal = (message: string): CloisterError => new CloisterError('invalid_signature', message);

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return new Uint8Array();
  }
}

function headerOf({ headers }: WebhookRequest, name: string): string {
  const value =
    typeof headers.get === 'function'
      ? headers.get(name)
      : (Object.entries(headers).find(([it]) => it.toLowerCase() === name)?.[1] as
          string | string[] | undefined);
  if (!value) throw refusal(`The request has no ${name} header.`);
  return [value].flat().join(' ');
}

async function textOf(request: WebhookRequest): Promise<string> {
  const body: unknown =
    'bodyUsed' in request && !request.bodyUsed ? await request.text() : request.body;
  if (typeof body === 'string') return body;
  if (ArrayBuffer.isView(body) || body instanceof ArrayBuffer)
    return new TextDecoder().decode(body);
  throw invalidArgument(
    'The body must be the text or bytes that arrived. Verify it before anything reads or parses it.',
  );
}

/** Gives the event, if the vault signed it with `secret` in the last five minutes. */
export async function verifyWebhook(
  request: WebhookRequest,
  secret: string | undefined,
): Promise<VerifiedEvent> {
  const bytes = fromBase64(/^\s*whsec_(\S+)\s*$/.exec(secret ?? '')?.[1] ?? '');
  if (bytes.length === 0) throw invalidArgument("The secret must be the webhook's own, whsec_….");
  const body = await textOf(request);
  const [id, timestamp] = [headerOf(request, 'webhook-id'), headerOf(request, 'webhook-timestamp')];
  const signatures = [...headerOf(request, 'webhook-signature').matchAll(/\bv1,([\w+/=]+)/g)];

  const key = await crypto.subtle.importKey('raw', bytes, HMAC, false, ['verify']);
  const signed = new TextEncoder().encode(`${id}.${timestamp}.${body}`);
  const checks = signatures.map(([, it = '']) =>
    crypto.subtle.verify(HMAC, key, fromBase64(it), signed),
  );
  if (!(await Promise.all(checks)).includes(true))
    throw refusal(
      'The signature does not match. Check the secret, and that the body is unchanged.',
    );
  if (!(Math.abs(Date.now() / 1000 - Number(timestamp)) <= TOLERANCE_SECONDS))
    throw refusal(
      'The signature is over five minutes from now. It is a replay, or a clock is wrong.',
    );
  return { id, ...(parseJson(body) as WebhookEvent) };
}
