import { z } from 'zod';
import { VaultError } from '../../platform/index.js';

/** The origin of `url`, if that is all of it and the SDK would load frames from there. */
function vaultOrigin(url: string): string | undefined {
  if (!URL.canParse(url)) return undefined;
  const { href, origin, protocol, hostname } = new URL(url);
  const isLoopback = /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(hostname);
  const isSecure = protocol === 'https:' || (protocol === 'http:' && isLoopback);
  return isSecure && href === `${origin}/` ? origin : undefined;
}

/** The environment variables of checkout. */
export const checkoutVariables = {
  CLOISTER_PUBLIC_URL: z
    .string()
    .refine(vaultOrigin, 'must be an https origin with no path, such as https://vault.example.com')
    .optional(),
};

/** All that a page needs: where the vault is, the key for its fields, and the session's secret. */
export function formatClientToken(url: string, key: string, secret: string): string {
  return `ct_${Buffer.from(JSON.stringify({ url, key, secret })).toString('base64url')}`;
}

export function requireVaultOrigin(vaultUrl: string): string {
  const url = vaultOrigin(vaultUrl);
  if (url) return url;
  throw new VaultError(
    'invalid',
    'This request did not come over https, so the vault cannot tell where browsers reach it. Its operator can set CLOISTER_PUBLIC_URL.',
  );
}
