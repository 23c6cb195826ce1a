import { hash, randomBytes } from 'node:crypto';
import type { HolderType } from '../permissions/permissions.js';

export const API_KEY_BYTES = 24;

/** A key's text. It names its type, so that tools can spot a secret key where none should be. */
export function formatApiKey(
  type: HolderType | 'proxy' | 'checkout',
  secret: Buffer = randomBytes(API_KEY_BYTES),
): string {
  return `key_${type}_${secret.toString('hex')}`;
}

export const isSessionKey = (key: string): boolean => key.startsWith('key_session_');

/** What is stored of a key. With 192 random bits to guess, a slow or salted hash adds nothing. */
export function hashApiKey(key: string): string {
  return hash('sha256', key, 'base64url');
}
