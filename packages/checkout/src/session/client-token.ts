import { misconfigured } from '../failure.js';

/** What a client token holds. */
export interface ClientToken {
  url: string;
  /** The session's public key, for the fields. */
  key: string;
  /** Opens the session's own routes. */
  secret: string;
}

function decode(text: string): Partial<Record<keyof ClientToken, unknown>> {
  try {
    return { ...(JSON.parse(atob(text.replaceAll('-', '+').replaceAll('_', '/'))) as object) };
  } catch {
    return {};
  }
}

export function readClientToken(given: string): ClientToken {
  const text = given.trim();
  if (/^key_(private|management)_/.test(text))
    throw misconfigured('This key is secret and must not be in a page. Replace it in the vault.');
  const { url, key, secret } = text.startsWith('ct_') ? decode(text.slice(3)) : {};
  if (typeof url === 'string' && typeof key === 'string' && typeof secret === 'string')
    return { url, key, secret };
  throw misconfigured('client-token must be the whole client_token of POST /checkout/sessions.');
}
