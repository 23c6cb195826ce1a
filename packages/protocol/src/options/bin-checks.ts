import { BOOLEAN, isIntegerIn, isListOf, isPlainObject, isString, type Check } from './checks.js';

/** Every key is optional, and a misspelt one is refused. */
function hasShape(value: unknown, tests: Record<string, Check[0]>): boolean {
  return (
    isPlainObject(value) &&
    Object.entries(value).every(
      ([key, item]) => Object.hasOwn(tests, key) && (item === undefined || tests[key]?.(item)),
    )
  );
}

export const BIN_LOOKUP: Check = [
  (value: unknown): boolean =>
    typeof value === 'boolean' ||
    hasShape(value, { enabled: BOOLEAN[0], debounceMs: (ms) => isIntegerIn(ms, 0, 10_000) }),
  'true, false or { enabled, debounceMs }, with at most 10000 ms',
];

export const CO_BADGE: Check = [
  (value: unknown): boolean =>
    hasShape(value, {
      preferredNetworks: (names) => isListOf(names, isString),
      mode: (mode) => mode === 'auto' || mode === 'manual',
    }),
  '{ mode, preferredNetworks }, with the mode auto or manual and a list such as ["cartes-bancaires"]',
];
