import { misconfigured } from '../error.js';
import type { CloisterOptions } from '../types/instance.js';

/** Where the frames come from, and how long to wait for them. */
export interface Vault {
  origin: string;
  publicKey: string;
  language: string | undefined;
  timeoutMs: number;
}

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

function readKey(given: unknown): string {
  const key = typeof given === 'string' ? given.trim() : '';
  if (/^key_public_[\w-]+$/.test(key)) return key;
  throw misconfigured(
    /^key_(private|management)_/.test(key)
      ? 'This key is secret and must not be in a page. Replace it in the vault, and use a public key.'
      : 'The first argument must be a public key, which starts with "key_public_".',
  );
}

function readOrigin(given = ''): string {
  try {
    const { origin, href, protocol, hostname } = new URL(given);
    const isSecure = protocol === 'https:' || (protocol === 'http:' && LOOPBACK.test(hostname));
    if (isSecure && href === `${origin}/`) return origin;
  } catch {
    // An unparsable URL gets the same advice as an unfit one.
  }
  throw misconfigured(
    'Option "url" must be the vault\'s origin with no path, such as https://vault.example.com. Only loopback may use http.',
  );
}

export function readVault(
  publicKey: unknown,
  { url, language, timeoutMs = 30_000 }: CloisterOptions,
): Vault {
  return { publicKey: readKey(publicKey), origin: readOrigin(url), language, timeoutMs };
}
