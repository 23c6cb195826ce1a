import { JSON_STRING } from '../../platform/index.js';

/** Overwrites each group of each match, or the whole match of a pattern that has no group. */
export function maskMatches(text: string, expression: string, replacement: string): string {
  const characters = text.split('');
  for (const { indices = [] } of text.matchAll(new RegExp(expression, 'dg'))) {
    // A group that took no part in the match has no span.
    const spans: ([number, number] | undefined)[] = indices.slice(indices.length > 1 ? 1 : 0);
    for (const span of spans) if (span) characters.fill(replacement, ...span);
  }
  return characters.join('');
}

/** Any text has a shorter one in it by chance. */
const SHORTEST = 3;
/** From this length on, a value is found even inside a word. */
const UNMISTAKABLE = 8;

/** Not a part of a longer word, amount or date. An escape before it does not count as one. */
const STARTS = /(?:(?<!\w|\d[.:-])|(?<=\\[nrt]|%[\dA-F]{2}))/.source;
const ENDS = /(?!\w|[.:-]\d|"\s*:)/.source;
const NO_BARE_MEMBER = /(?<!"\s{0,8}:\s{0,8})/.source;
const STRING_OR_MASKED = new RegExp(`${JSON_STRING.source}|([\\w.+*-]+)`, 'g');

const stars = (match: string) => '*'.repeat(match.length);

/** `value` as JSON, a URL, a form or XML may write it. */
function spellingsOf(value: string): string[] {
  const json = JSON.stringify(value).slice(1, -1);
  const hex = (it: string) => it.charCodeAt(0).toString(16).padStart(4, '0');
  const asciiJson = [hex, (it: string) => hex(it).toUpperCase()].map((digits) =>
    json.replace(/[^ -~]/g, (it) => `\\u${digits(it)}`),
  );
  const form = new URLSearchParams({ '': value }).toString().slice(1);
  const xml = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const slashed = [json, ...asciiJson].map((it) => it.replaceAll('/', '\\/'));
  return [json, ...asciiJson, ...slashed, form, form.replaceAll('+', '%20'), xml, value];
}

function patternOf(spelling: string, sparesNumbers: boolean): RegExp | string {
  const digits = spelling.replace(/[ -]/g, '');
  if (/^\d{8,34}$/.test(digits)) return new RegExp(Array.from(digits).join('(?:[ .+-]|%20)?'), 'g');
  if (spelling.length >= UNMISTAKABLE) return spelling;
  const literal = spelling.replace(/[^\w]/g, '\\$&');
  return new RegExp(STARTS + (sparesNumbers ? NO_BARE_MEMBER : '') + literal + ENDS, 'g');
}

export interface Quoting {
  /** A masked number then gets quotes, so that the text stays JSON. */
  isJson: boolean;
  /** Leaves a short JSON number alone: in a success, it is likelier an amount than a code. */
  sparesNumbers: boolean;
}

/** Overwrites each of `values` wherever `text` quotes it. */
export function maskValues(text: string, values: readonly string[], quoting: Quoting): string {
  const spellings = new Set(values.filter((it) => it.length >= SHORTEST).flatMap(spellingsOf));
  const masked = [...spellings]
    .sort((a, b) => b.length - a.length)
    .reduce((rest, it) => rest.replaceAll(patternOf(it, quoting.sparesNumbers), stars), text);
  if (!quoting.isJson || masked === text) return masked;
  return masked.replace(STRING_OR_MASKED, (token, bare?: string) =>
    bare?.includes('*') ? `"${bare}"` : token,
  );
}
