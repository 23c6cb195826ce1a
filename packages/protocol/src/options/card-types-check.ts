import { isIntegerIn, isListOf, isPlainObject, isString, type Check } from './checks.js';

/** A longer pattern would let the page test the digits that it may not see. */
const isPrefix = (value: unknown): boolean => isIntegerIn(value, 1, 99_999_999);

function isPattern(value: unknown): boolean {
  if (!isListOf(value, isPrefix)) return isPrefix(value);
  return value.length === 2 && String(value[0]).length === String(value[1]).length;
}

function isCardType(value: unknown): boolean {
  if (!isPlainObject(value)) return false;
  const { type, niceType, patterns, gaps, lengths, code } = value;
  return (
    isString(type) &&
    isString(niceType) &&
    isListOf(patterns, isPattern) &&
    isListOf(gaps, (gap) => isIntegerIn(gap, 1, 18)) &&
    isListOf(lengths, (length) => isIntegerIn(length, 12, 19)) &&
    lengths.length > 0 &&
    isPlainObject(code) &&
    isString(code.name) &&
    isIntegerIn(code.size, 3, 4)
  );
}

function asNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asNumbers);
  return isString(value) && /^[1-9]\d*$/.test(value) ? Number(value) : value;
}

/** Takes `'16'` for 16, as brands that come from JSON or a form have it. */
export function readCardTypes(value: unknown): unknown {
  if (!isListOf(value, isPlainObject)) return value;
  return value.filter(isPlainObject).map(({ patterns, gaps, lengths, code, ...names }) => ({
    ...names,
    patterns: asNumbers(patterns),
    gaps: asNumbers(gaps),
    lengths: asNumbers(lengths),
    code: isPlainObject(code) && { ...code, size: asNumbers(code.size) },
  }));
}

export const CARD_TYPES: Check = [
  (value: unknown): boolean => isListOf(value, isCardType) && value.length > 0,
  'a list of brands shaped like VISA, with patterns of at most 8 digits, lengths of 12 to 19 and a code size of 3 or 4',
];
