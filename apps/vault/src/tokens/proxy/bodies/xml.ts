import { hasPlaceholder } from '../../detokenize/placeholders.js';
import type { Escaping, Substitution } from '../../detokenize/substitution.js';
import { badBody, preparePieces, type Format } from './format.js';

/** A comment, CDATA section, instruction or tag. Each may run to the end, so none is read twice. */
const MARKUP =
  /(<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<(?:[^>"']+|"[^"]*"?|'[^']*'?)*>?)/;
const ATTRIBUTE_VALUE = /("[^"]*"|'[^']*')/;

/** XML 1.0, section 2.2: no escape can stand for any other character. */
const NOT_A_CHARACTER = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const REFERENCES = new Map([...ENTITIES].map(([name, character]) => [character, `&${name};`]));

/** Right in text and in either kind of quotes, where a parser would turn a line break into a space. */
function escape(value: string): string {
  if (NOT_A_CHARACTER.test(value)) throw badBody('A value has a character that XML cannot hold.');
  return value.replace(
    /[&<>"']|[^\x20-\x7e]/gu,
    (character) => REFERENCES.get(character) ?? `&#${String(character.codePointAt(0))};`,
  );
}

/** An XML writer escapes the quotes around a filter's arguments. */
function decode(content: string): string {
  return content.replace(
    /&(?:(\w+)|#(\d{1,6}|x[\da-f]{1,5}));/gi,
    (all, name?: string, code?: string) =>
      name ? (ENTITIES.get(name) ?? all) : String.fromCodePoint(Number(`0${String(code)}`)),
  );
}

const IN_TEXT: Escaping = { escape, decode };

/** CDATA has no escapes, so the section is closed around a value that needs any. */
const IN_CDATA: Escaping = {
  escape: (value) => (/^[\w ./@+=-]+$/.test(value) ? value : `]]>${escape(value)}<![CDATA[`),
};

function refuseExpressions(markup: string): string {
  if (!hasPlaceholder(markup)) return markup;
  throw badBody("In XML, an expression must be in text, in CDATA or in an attribute's value.");
}

function prepareMarkup(markup: string, substitution: Substitution) {
  if (markup.startsWith('<![CDATA[')) return substitution.text(markup, [], IN_CDATA);
  if (/^<[!?]/.test(markup) || !hasPlaceholder(markup)) return refuseExpressions(markup);
  return preparePieces(markup, ATTRIBUTE_VALUE, {
    match: (value) => substitution.text(value, [], IN_TEXT),
    between: refuseExpressions,
  });
}

export const xml: Format = {
  mediaType: /^(application|text)\/([\w.-]+\+)?xml$/,
  writesAscii: true,
  hasExpression: hasPlaceholder,
  prepare: (text, substitution) =>
    preparePieces(text, MARKUP, {
      match: (markup) => prepareMarkup(markup, substitution),
      between: (content) =>
        hasPlaceholder(content) ? substitution.text(content, [], IN_TEXT) : content,
    }),
  read: (text) => text,
};
