// A sealed value is the SHA-256 of its context, and then an AES-GCM message that authenticates that
// digest. Moving it to another key takes only the digest, and leaves it bound to the same context.

import { hash, type KeyObject } from 'node:crypto';
import { decrypt, encrypt } from './aes-gcm.js';

const DIGEST_BYTES = 32;

// Node gives a digest sooner as text than in a buffer of its own.
const digestOf = (context: string) => Buffer.from(hash('sha256', context, 'base64'), 'base64');

const close = (key: KeyObject, plaintext: Uint8Array, digest: Uint8Array) =>
  Buffer.concat([digest, encrypt(key, plaintext, digest)]);

function open(key: KeyObject, envelope: Uint8Array) {
  // A damaged SQLite row can hold any type.
  if (!(envelope instanceof Uint8Array)) return undefined;
  const digest = envelope.subarray(0, DIGEST_BYTES);
  const plaintext = decrypt(key, envelope.subarray(DIGEST_BYTES), digest);
  return plaintext && { digest, plaintext };
}

export const sealEnvelope = (key: KeyObject, text: string, context: string): Buffer =>
  close(key, Buffer.from(text), digestOf(context));

/** Gives undefined if the key, the context or any byte differs. */
export function openEnvelope(
  key: KeyObject,
  envelope: Uint8Array,
  context: string,
): string | undefined {
  const opened = open(key, envelope);
  return opened && digestOf(context).equals(opened.digest)
    ? opened.plaintext.toString()
    : undefined;
}

/** Gives undefined if `from` does not open the envelope. */
export function moveEnvelope(
  from: KeyObject,
  to: KeyObject,
  envelope: Uint8Array,
): Buffer | undefined {
  const opened = open(from, envelope);
  return opened && close(to, opened.plaintext, opened.digest);
}
