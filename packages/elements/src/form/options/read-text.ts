import { isString } from '@cloister/protocol';

/** Turns an attribute's text into an option's value, or throws. `expected` is for the error. */
export type Reader = readonly [read: (text: string) => unknown, expected: string];

const LITERAL = /^\/(.+)\/([a-z]*)$/s;

function refuse(): never {
  throw new SyntaxError();
}

function readPattern(text: string): RegExp {
  const [, source = refuse(), flags] = LITERAL.exec(text) ?? [];
  return new RegExp(source, flags);
}

function readList(text: string): unknown[] {
  const list: unknown = JSON.parse(text);
  return Array.isArray(list) ? list : refuse();
}

const patternOrSame = (entry: unknown): unknown =>
  isString(entry) && LITERAL.test(entry) ? readPattern(entry) : entry;

export const TEXT: Reader = [(text: string): unknown => text, 'text'];

/** `"false"` is for the options that are on by default. A template may write `required="required"`. */
export const FLAG: Reader = [
  (text: string): unknown => text !== 'false',
  'present, absent or "false"',
];

export const WHOLE_NUMBER: Reader = [
  (text: string): unknown => (/^\d+$/.test(text) ? Number(text) : refuse()),
  'a whole number',
];

export const JSON_VALUE: Reader = [
  (text: string): unknown => JSON.parse(text),
  'JSON, with double quotes around its keys and strings',
];

/** A `card` takes an object where other types take text. */
export const TEXT_OR_JSON: Reader = [
  (text: string): unknown => (/^\s*\{\s*"/.test(text) ? JSON.parse(text) : text),
  'text, or a JSON object',
];

export const FLAG_OR_JSON: Reader = [
  (text: string): unknown => text === '' || JSON.parse(text),
  'empty, "false" or a JSON object',
];

export const PATTERN: Reader = [
  readPattern,
  'a regular expression between slashes, such as /^\\d+$/',
];

export const MASK: Reader = [
  (text: string): unknown => readList(text).map(patternOrSame),
  'a JSON list of strings and patterns, such as ["/\\\\d/", "-", "/\\\\d/"]',
];

export const TRANSFORM: Reader = [
  (text: string): unknown => {
    if (text.startsWith('/')) return readPattern(text);
    const [pattern, ...replacement] = readList(text);
    return [patternOrSame(pattern), ...replacement];
  },
  'a regular expression between slashes, or a JSON list of one and its replacement',
];
