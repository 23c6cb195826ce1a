import { randomUUID } from 'node:crypto';
import { numberOf, parseJson, stringifyJson } from '../../../platform/index.js';
import { hasPlaceholder } from '../../detokenize/placeholders.js';
import { badBody, preparePieces, type Format } from './format.js';

const STRING = /("[^"\\]*(?:\\.[^"\\]*)*")/;
const STRING_OR_NUMBER = new RegExp(`${STRING.source}|-?\\d[\\d.eE+-]*`, 'g');

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Lets `edit` change a document, whose numbers stay as written. Undefined if it is not JSON. */
export function editJson(text: string, edit: (document: unknown) => void): string | undefined {
  text = text.replace(/^\uFEFF/, '');
  if (!isJson(text)) return undefined;
  const marker = randomUUID();
  const quote = (token: string, string?: string) => string ?? `"${marker}${token}"`;
  const document: unknown = JSON.parse(text.replace(STRING_OR_NUMBER, quote));
  edit(document);
  try {
    return stringifyJson(document).replace(new RegExp(`"${marker}([^"]+)"`, 'g'), '$1');
  } catch {
    throw badBody('Is nested too deeply.');
  }
}

/** A card number may be sent as a JSON number, and have more digits than a double holds. */
const readLongNumber = (digits: string) =>
  Math.abs(Number(digits)) >= 2 ** 53 ? digits : numberOf(digits);

export const json: Format = {
  mediaType: /^(application|text)\/([\w.-]+\+)?json$/,
  hasExpression: hasPlaceholder,

  prepare(text, substitution) {
    if (!isJson(text)) throw badBody('Is not valid JSON. An expression must be inside a string.');
    return preparePieces(text, STRING, {
      match(literal, rest) {
        if (!hasPlaceholder(literal)) return literal;
        const content = JSON.parse(literal) as string;
        const isName = rest.trimStart().startsWith(':');
        const value = isName ? substitution.text(content, []) : substitution.json(content, []);
        return () => stringifyJson(value());
      },
    });
  },

  read: (text) => (isJson(text) ? parseJson(text, readLongNumber) : text),
};
