import { createSecretKey, randomBytes, type KeyObject } from 'node:crypto';
import { SetupError } from '../errors/setup-error.js';
import { KEY_BYTES } from './aes-gcm.js';

/** The master key or, while it is being rotated, both the new one and the old. */
export type MasterKeys = KeyObject | { current: KeyObject; previous: KeyObject };

/** A new master key, in base64. */
export function generateMasterKey(): string {
  return randomBytes(KEY_BYTES).toString('base64');
}

/** Reads a master key's text. `source` says where it came from, for the error. */
export function parseMasterKey(text: string, source: string): KeyObject {
  const bytes = Buffer.from(text, 'base64');
  // Node skips what is not base64, so only a round trip shows that the text was.
  if (bytes.length !== KEY_BYTES || bytes.toString('base64') !== text.trim()) {
    throw new SetupError(
      `${source} must hold ${KEY_BYTES} bytes in base64. Make a key with "cloister master-key generate".`,
    );
  }
  return createSecretKey(bytes);
}
