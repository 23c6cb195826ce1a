import { createHash, randomBytes } from 'node:crypto';
import type { ApplicationType } from '../access/permissions.js';

export const API_KEY_BYTES = 24;

/** A key's text. It names its type, so that tools can spot a secret key where none should be. */
export function formatApiKey(
  type: ApplicationType,
  secret: Buffer = randomBytes(API_KEY_BYTES),
): string {
  return `key_${type}_${secret.toString('hex')}`;
}

/** What is stored of a key. With 192 random bits to guess, a slow or salted hash adds nothing. */
export function hashApiKey(key: string): Buffer {
  return createHash('sha256').update(key).digest();
}
