// Parsing and checking cost by the value, and 1 MiB has room for half a million. So values are
// counted first, which is quick.

import { z } from 'zod';
import { invalidInput } from '../../platform/index.js';

/** Room for the largest batch, with every optional field of its items. */
const MAX_VALUES = 100_000;
const MAX_NAMES = 200;
/** The parser makes a class for each new run of names that an object starts with, which is slow. */
const MAX_LAYOUTS = 15_000;
/** For a field named "1000" the parser makes a list of that length. A digit may be escaped. */
const MAY_BE_INDEX = /^(\d|\\u003\d){1,10}$/;
const VALUES_PER_INDEX = 50;

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\,:[{}');

const tooMany = (what: string) =>
  invalidInput([{ path: [], message: `May hold at most ${what}.` }]);

/** Gives the number of the layout that a field makes of another. That of no fields is 0. */
function countLayouts(): (layout: number, name: string) => number {
  const names = new Map<string, number>();
  const layouts = new Map<number, number>();
  return (layout, name) => {
    if (!names.has(name)) names.set(name, names.size);
    if (names.size > MAX_NAMES) throw tooMany(`${MAX_NAMES} different names of fields`);
    const step = layout * MAX_NAMES + (names.get(name) ?? 0);
    if (!layouts.has(step)) layouts.set(step, layouts.size + 1);
    if (layouts.size > MAX_LAYOUTS) throw tooMany(`${MAX_LAYOUTS} different orders of fields`);
    return layouts.get(step) ?? 0;
  };
}

/** Refuses JSON text that would take long to parse. Whether it is JSON is for the parser to say. */
export function requireFewValues(json: Buffer): void {
  const withField = countLayouts();
  const outerLayouts: number[] = [];
  let [values, layout, textStart, textEnd, isInText] = [0, 0, 0, 0, false];
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) {
      isInText = !isInText;
      if (isInText) textStart = at;
      textEnd = at;
    } else if (isInText) {
      if (byte === BACKSLASH) at++;
    } else if (byte === COMMA || byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (++values > MAX_VALUES) throw tooMany(`${MAX_VALUES} values`);
      if (byte !== OPEN_OBJECT) continue;
      outerLayouts.push(layout);
      layout = 0;
    } else if (byte === CLOSE_OBJECT) {
      layout = outerLayouts.pop() ?? 0;
    } else if (byte === COLON && textStart < textEnd) {
      const name = json.toString('latin1', textStart + 1, textEnd);
      if (MAY_BE_INDEX.test(name)) values += VALUES_PER_INDEX;
      layout = withField(layout, name);
      textStart = textEnd;
    }
  }
}

/** What is left of `room` once the values in `node` have taken theirs. It stops below zero. */
function roomAfter(node: unknown, room: number): number {
  if (typeof node !== 'object' || node === null) return room;
  let left = room;
  for (const child of Object.values(node)) if (left >= 0) left = roomAfter(child, left - 1);
  return left;
}

/** `schema`, for input that has at most `most` values at all its levels. */
export const withAtMost = <Output>(most: number, schema: z.ZodType<Output>): z.ZodType<Output> =>
  z.preprocess((input, context) => {
    if (roomAfter(input, most) < 0) context.addIssue(`May hold at most ${most} values.`);
    return input;
  }, schema);
