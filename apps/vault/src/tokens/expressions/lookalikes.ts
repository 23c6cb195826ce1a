import { maskValues } from './text-masks.js';

/** What an element's value looks like. It says nothing more of the value. */
export type Shape =
  | { kind: 'digits'; length: number; mayStartWithZero: boolean }
  | { kind: 'iban'; length: number }
  | { kind: 'date' };

/** A string, a key or a number of some JSON. */
export interface Leaf {
  text: string;
  isNumber: boolean;
}

export interface Lookalikes {
  shapes: readonly Shape[];
  /** All that a request held, whether it came from an element or from the page. */
  sent: readonly Leaf[];
  /** Values that may look like anything, and so can only be looked for. */
  freeTexts: readonly string[];
  leaves: readonly Leaf[];
}

/** A place in a text. `key` is the same however the value there is written. */
type Find = [key: string, start: number, length: number];

/** In what was sent it is generous, as a destination may repeat a text without what surrounds it. */
type Finder = (leaf: Leaf, wasSent: boolean) => Iterable<Find>;

const GAP = /(?:[\s./,+_\u2010-\u2015-]|%2[0CDF]|\\\/){0,3}/.source;
/** Not a part of a longer word, amount or date. An escape before it does not count as one. */
const STARTS = /(?:(?<![a-z\d]|\d[.:-])|(?<=\\[nrt]|%[\dA-F]{2}))/.source;
const ENDS = /(?![a-z\d]|[.:-]\d)/.source;

/** From this length on, a value is found even inside a word. */
const UNMISTAKABLE = 8;
/** No one writes this few digits in groups. */
const UNGROUPED = 4;

const withoutGaps = (text: string): string => text.replace(/%2.|[^a-z\d]/gi, '').toUpperCase();

/** Finds every match of `pattern`, also those that overlap. */
function finding(pattern: string, keysOf = (found: string) => [withoutGaps(found)]) {
  const regex = new RegExp(`(?=(${pattern}))`, 'gi');
  return function* (text: string): Iterable<Find> {
    for (const { 1: found = '', index } of text.matchAll(regex))
      for (const key of keysOf(found)) yield [key, index, found.length];
  };
}

function digitsFinder(length: number, mayStartWithZero: boolean): Finder {
  const digits = length > UNGROUPED ? `\\d(?:${GAP}\\d){${length - 1}}` : `\\d{${length}}`;
  const strictly = finding(length < UNMISTAKABLE ? STARTS + digits + ENDS : digits);
  const generously = finding(length > UNGROUPED ? digits : `(?<!\\d)${digits}(?!\\d)`);
  const fewest = mayStartWithZero ? Math.min(length - 3, 6) : length;
  return function* ({ text, isNumber }, wasSent) {
    yield* strictly(text);
    if (wasSent && length < UNMISTAKABLE) yield* generously(text);
    // As a JSON number, a value has lost its leading zeros.
    const number = (isNumber || wasSent) && text.trim() ? String(Number(text)) : '';
    if (/^\d+$/.test(number) && number.length >= fewest)
      yield [number.padStart(length, '0'), 0, text.length];
  };
}

function ibanFinder(length: number): Finder {
  const find = finding(`[a-z]${GAP}[a-z]${GAP}\\d(?:${GAP}[a-z\\d]){${length - 3}}`);
  return ({ text }) => find(text);
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const DATE_PART = `(?:\\d{4}|\\d\\d?(?:st|nd|rd|th)?|(?:${MONTHS.join('|')})[a-z]{0,6})`;
const DATE_GAP = /(?:[\s./,+年月-]|%2[0CDF]|\\\/){1,3}/.source;

/** The order of the parts is left out, and so is the century. */
function dateKeysOf(found: string): string[] {
  const readings = /^\d{8}$/.test(found)
    ? [/(....)(..)(..)/, /(..)(..)(....)/].map((layout) => layout.exec(found)?.slice(1) ?? [])
    : [found.split(new RegExp(DATE_GAP, 'i'))];
  const numberOf = (part: string): number =>
    MONTHS.indexOf(part.slice(0, 3).toLowerCase()) + 1 || parseInt(part, 10) % 100;
  return readings.map((parts) => parts.map(numberOf).sort().join());
}

const findDates = finding(
  `(?:(?<!\\d)|(?<=%2[0CF]))(?:\\d{8}|${DATE_PART}(?:${DATE_GAP}${DATE_PART}){2}(?!\\d))`,
  dateKeysOf,
);

function finderOf(shape: Shape): Finder {
  if (shape.kind === 'date') return ({ text }) => findDates(text);
  if (shape.kind === 'iban') return ibanFinder(shape.length);
  return digitsFinder(shape.length, shape.mayStartWithZero);
}

/**
 * The texts of `leaves`, with stars over all that was sent and has one of the shapes. Were only the
 * elements' values masked, a page could send guesses and see which of them comes back as stars.
 */
export function maskLookalikes({ shapes, sent, freeTexts, leaves }: Lookalikes): string[] {
  const values = freeTexts.flatMap((it) => [it, it.toUpperCase(), it.toLowerCase()]);
  const quoting = { isJson: false, sparesNumbers: false };
  const masked = leaves.map(({ text }) => maskValues(text, values, quoting).split(''));
  for (const find of shapes.map(finderOf)) {
    const keys = new Set<string>();
    for (const leaf of sent) for (const [key] of find(leaf, true)) keys.add(key);
    for (const [index, leaf] of leaves.entries()) {
      for (const [key, start, length] of find(leaf, false))
        if (keys.has(key)) masked[index]?.fill('*', start, start + length);
    }
  }
  return masked.map((characters) => characters.join(''));
}
