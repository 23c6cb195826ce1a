// JSON whose numbers keep every digit. `JSON.rawJSON` would do this, but needs Node 21.

import { randomUUID } from 'node:crypto';

/** Starts a string that stands in for a number. No caller can know it. */
const MARK = randomUUID();
const MARKED = new RegExp(`"${MARK}([^"]+)"`, 'g');
let marksWritten = 0;

/** A JSON number that a double would round. Write it with `stringifyJson`. */
export class ExactNumber extends Number {
  readonly #digits: string;

  constructor(digits: string) {
    super(digits);
    this.#digits = digits;
  }

  override toString(): string {
    return this.#digits;
  }

  toJSON(): string {
    marksWritten++;
    return MARK + this.#digits;
  }
}

/** Whether `value` is an object with named properties, as opposed to a list, a number or text. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && !Array.isArray(value) && !(value instanceof ExactNumber);
}

/** A string with its quotes, so that a scan of JSON text can step over what is inside it. */
export const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/;

/** A double holds any 15 digits, unless the exponent is near its limit. */
const LONG_NUMBER = /-?\d(?:[\d.]{15}|[\d.]*[eE][+-]?\d{3})[\d.eE+-]*/;
const HAS_LONG_NUMBER = new RegExp(`(?:^|[:,[])\\s*${LONG_NUMBER.source}`);
const STRING_OR_LONG_NUMBER = new RegExp(`${JSON_STRING.source}|${LONG_NUMBER.source}`, 'g');

function significantDigits(number: string): string {
  const digits = number.replace(/[eE].*|\D/g, '');
  return /[1-9](\d*[1-9])?/.exec(digits)?.[0] ?? '';
}

/** The JSON number `digits`, as a plain one if that will be written back with the same value. */
export function numberOf(digits: string): number | ExactNumber {
  const number = Number(digits);
  const written = String(number);
  const isKept =
    written === digits ||
    (Math.abs(number) < 1e21 && significantDigits(written) === significantDigits(digits));
  return isKept ? number : new ExactNumber(digits);
}

/** `JSON.parse`, with what `read` gives for each number that a double might not hold. */
export function parseJson(text: string, read: (digits: string) => unknown = numberOf): unknown {
  const plain: unknown = JSON.parse(text);
  if (!HAS_LONG_NUMBER.test(text)) return plain;

  const values: unknown[] = [];
  const marked = text.replace(STRING_OR_LONG_NUMBER, (token) => {
    const value = token.startsWith('"') ? 0 : read(token);
    return typeof value === 'number' ? token : `"${MARK}${values.push(value) - 1}"`;
  });
  if (values.length === 0) return plain;

  // A reviver would take five times as long.
  const root = { value: JSON.parse(marked) as unknown };
  const open: Record<string, unknown>[] = [root];
  for (let node; (node = open.pop());) {
    for (const key of Array.isArray(node) ? node.keys() : Object.keys(node)) {
      const child = node[key];
      if (typeof child === 'object' && child) open.push(child as Record<string, unknown>);
      else if (typeof child === 'string' && child.startsWith(MARK))
        node[key] = values[Number(child.slice(MARK.length))];
    }
  }
  return root.value;
}

export function stringifyJson(value: unknown): string {
  const before = marksWritten;
  const text = JSON.stringify(value);
  return marksWritten === before ? text : text.replace(MARKED, '$1');
}
