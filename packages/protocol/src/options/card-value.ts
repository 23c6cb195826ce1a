import { isPlainObject } from './checks.js';

/** Takes a card's `value` as Basis Theory does: a token's data, with numbers in it. */
export function readCardValue(value: unknown): unknown {
  if (!isPlainObject(value)) return value;
  const { expiration_month: month, expiration_year: year, ...parts } = value;
  const texts = Object.entries(parts).map(([key, part]) => [
    key,
    Number.isSafeInteger(part) ? String(part) : part,
  ]);
  // A year alone would be read as the month.
  const expiry = month ? [['expiryDate', [month, year].join('/')]] : [];
  return Object.fromEntries([...texts, ...expiry]);
}
