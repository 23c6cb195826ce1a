/** A test of an option's value, and what to say when it fails. */
export type Check = readonly [test: (value: unknown) => boolean, expected: string];

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function isListOf(value: unknown, test: (item: unknown) => boolean): value is unknown[] {
  // `every` would skip the holes of a sparse array.
  return Array.isArray(value) && Array.from(value).every(test);
}

export function isIntegerIn(value: unknown, least: number, most: number): value is number {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isRegExp = (value: unknown): boolean => value instanceof RegExp;

export const STRING: Check = [isString, 'a string'];
export const BOOLEAN: Check = [
  (value: unknown): boolean => typeof value === 'boolean',
  'true or false',
];
export const POSITIVE_INTEGER: Check = [
  (value: unknown): boolean => isIntegerIn(value, 1, 1e9),
  'a positive integer',
];

export function oneOf(...values: string[]): Check {
  return [(value) => isString(value) && values.includes(value), `one of ${values.join(', ')}`];
}

export function recordOf([test, expected]: Check): Check {
  return [
    (value) =>
      isPlainObject(value) &&
      Object.values(value).every((item) => item === undefined || test(item)),
    `an object whose values are each ${expected}`,
  ];
}

export const THEME_MODE = oneOf('light', 'dark', 'auto');

/** Names the option and what it takes, never what it was given. */
export function findValueProblem(
  name: string,
  value: unknown,
  [test, expected]: Check,
): string | undefined {
  return value === undefined || test(value) ? undefined : `Option "${name}" must be ${expected}.`;
}
