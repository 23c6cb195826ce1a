import { randomUUID } from 'node:crypto';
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

/** Parses valid JSON. A number that `isKept` picks becomes a string of `prefix` and its digits. */
function parseKeeping(text: string, isKept: (digits: string) => boolean, prefix = ''): unknown {
  const quote = (token: string, string?: string) =>
    string === undefined && isKept(token) ? `"${prefix}${token}"` : token;
  return JSON.parse(text.replace(STRING_OR_NUMBER, quote));
}

/** Lets `edit` change a document, whose numbers keep every digit. Undefined if it is not JSON. */
export function editJson(text: string, edit: (document: unknown) => void): string | undefined {
  if (!isJson(text)) return undefined;
  const marker = randomUUID();
  const document = parseKeeping(text, () => true, marker);
  edit(document);
  try {
    return JSON.stringify(document).replace(new RegExp(`"${marker}([^"]+)"`, 'g'), '$1');
  } catch {
    throw badBody('Is nested too deeply.');
  }
}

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
        return () => JSON.stringify(value());
      },
    });
  },

  // A card number may be sent as a JSON number, and have more digits than a double holds.
  read: (text) => (isJson(text) ? parseKeeping(text, (n) => Math.abs(Number(n)) >= 2 ** 53) : text),
};
