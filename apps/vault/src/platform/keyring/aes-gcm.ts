import { createCipheriv, createDecipheriv, randomBytes, type CipherKey } from 'node:crypto';

const ALGORITHM = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export const KEY_BYTES = 32;

type Context = string | Uint8Array;

const NONCES_PER_DRAW = 256;
let unusedRandom = Buffer.alloc(0);

/** Drawn many at a time, as one draw costs about as much as encrypting a card. */
function randomNonce(): Buffer {
  if (unusedRandom.length === 0) unusedRandom = randomBytes(NONCE_BYTES * NONCES_PER_DRAW);
  const nonce = unusedRandom.subarray(0, NONCE_BYTES);
  unusedRandom = unusedRandom.subarray(NONCE_BYTES);
  return nonce;
}

/**
 * Encrypts under a random nonce (NIST SP 800-38D, 8.2.2), as nonce, ciphertext and tag. `context`
 * is authenticated but not stored: the result decrypts only where the same context is given.
 */
export function encrypt(key: CipherKey, plaintext: Uint8Array, context: Context): Buffer {
  const nonce = randomNonce();
  const cipher = createCipheriv(ALGORITHM, key, nonce, { authTagLength: TAG_BYTES });
  cipher.setAAD(Buffer.from(context));
  return Buffer.concat([nonce, cipher.update(plaintext), cipher.final(), cipher.getAuthTag()]);
}

/** Reverses `encrypt`. Gives undefined if the key, the context or any byte differs. */
export function decrypt(key: CipherKey, message: Uint8Array, context: Context): Buffer | undefined {
  if (!(message instanceof Uint8Array) || message.length < NONCE_BYTES + TAG_BYTES)
    return undefined;
  const nonce = message.subarray(0, NONCE_BYTES);
  const decipher = createDecipheriv(ALGORITHM, key, nonce, { authTagLength: TAG_BYTES });
  decipher.setAAD(Buffer.from(context));
  decipher.setAuthTag(message.subarray(-TAG_BYTES));
  const plaintext = decipher.update(message.subarray(NONCE_BYTES, -TAG_BYTES));
  try {
    return Buffer.concat([plaintext, decipher.final()]);
  } catch {
    return undefined;
  }
}
