import { z } from 'zod';
import { VaultError } from '../../platform/index.js';

/**
 * The part of CSP's host-source grammar that we accept. These strings go into a header as they
 * are, so nothing else may pass: no path, space or semicolon, and no bare `*`.
 */
const SOURCE = /^(https?):\/\/(\*\.)?([a-z\d-]+(?:\.[a-z\d-]+)*)(?::(\*|[1-9]\d{0,4}))?$/;

interface Source {
  scheme: string;
  anySubdomain: boolean;
  host: string;
  /** Digits, `*`, or empty for the scheme's default. */
  port: string;
}

function parseSource(text: string): Source | undefined {
  const [, scheme, wildcard, host, port = ''] = SOURCE.exec(text) ?? [];
  if (!scheme || !host || Number(port) > 65_535) return undefined;
  // `*.com` would admit most of the web.
  if (wildcard && !host.includes('.') && host !== 'localhost') return undefined;
  const isDefaultPort = port === (scheme === 'https' ? '443' : '80');
  return { scheme, anySubdomain: Boolean(wildcard), host, port: isDefaultPort ? '' : port };
}

export const allowedOriginSchema = z
  .string()
  .max(260)
  .toLowerCase()
  .refine(
    (text) => parseSource(text) !== undefined,
    'Must be an origin with no path, such as https://shop.example.com, https://*.example.com or http://localhost:*.',
  );

/** CSP Level 3, "Does url match expression in origin with redirect count?", for a host-source. */
function matches(source: Source, origin: Source): boolean {
  const hostMatches = source.anySubdomain
    ? origin.host.endsWith(`.${source.host}`)
    : origin.host === source.host;
  const portMatches = source.port === '*' || source.port === origin.port;
  // A source for http also admits the same site over https.
  const schemeMatches = source.scheme === origin.scheme || source.scheme === 'http';
  return hostMatches && portMatches && schemeMatches;
}

/** Whether `text` is one http or https origin, as a browser writes it in the Origin header. */
export function isOrigin(text: string): boolean {
  return !text.includes('*') && parseSource(text) !== undefined;
}

/** Whether a browser would let a page on `origin` through `frame-ancestors <allowedOrigins>`. */
export function admitsOrigin(allowedOrigins: readonly string[], origin: string): boolean {
  const page = isOrigin(origin) ? parseSource(origin) : undefined;
  return allowedOrigins.map(parseSource).some((source) => source && page && matches(source, page));
}

/** Throws unless `origin` is admitted. The error names the origin and the fix. */
export function requireAllowedOrigin(allowedOrigins: readonly string[], origin = ''): void {
  if (admitsOrigin(allowedOrigins, origin)) return;
  throw new VaultError(
    'forbidden',
    isOrigin(origin)
      ? `The origin ${origin} is not in this application's allowed_origins. Use the key of a public application that lists it.`
      : 'The page has no origin that allowed_origins could list. Serve it over http or https from a host name, and not from a file or a sandbox.',
  );
}
