import { parseExpiry } from '../input/expiry.js';
import type { Reference } from './reference.js';

/** The part of an expiry that a key asks for by its name. */
export function partNamedBy(key: unknown): Reference['part'] {
  if (key === 'expiration_month') return 'month';
  return key === 'expiration_year' ? 'year' : undefined;
}

/** An expiry as a reference asks for it. With no wish of its own, it goes by the key it is under. */
export function expiryValue(
  text: string,
  { part, format }: Reference,
  key: unknown,
): string | number {
  const date = parseExpiry(text);
  if (format === undefined) {
    const wanted = part ?? partNamedBy(key);
    return wanted ? date[wanted] : text;
  }
  return format.replace(/MM?|y+/gi, (token) => {
    if (/m/i.test(token)) return String(date.month).padStart(token.length, '0');
    return String(date.year).slice(token.length === 2 ? 2 : 0);
  });
}
