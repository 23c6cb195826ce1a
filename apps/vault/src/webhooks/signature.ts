import { createHmac, randomBytes } from 'node:crypto';
import type { OutboundRequest } from '../platform/index.js';

// The symmetric scheme of Standard Webhooks 1.0.0: https://www.standardwebhooks.com

const SECRET_PREFIX = 'whsec_';

/** 24 to 64 bytes, in base64. */
export const SECRET_FORMAT = /^whsec_[A-Za-z\d+/]{32,86}={0,2}$/;

export const generateSecret = (): string => SECRET_PREFIX + randomBytes(32).toString('base64');

export interface Receiver {
  url: string;
  secret: string;
}

export function payloadOf(type: string, data: object, time: number): string {
  return JSON.stringify({ type, timestamp: new Date(time).toISOString(), data });
}

/** `time` is that of this attempt. The message's `id` stays the same, and holds no full stop. */
export function signedRequest(
  { url, secret }: Receiver,
  { id, payload }: { id: string; payload: string },
  time: number,
): OutboundRequest {
  const timestamp = String(Math.floor(time / 1000));
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  const mac = createHmac('sha256', key).update(`${id}.${timestamp}.${payload}`).digest('base64');
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Cloister',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${mac}`,
  };
  return { method: 'POST', url: new URL(url), headers, body: Buffer.from(payload) };
}
