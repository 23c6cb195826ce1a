import { JSON_STRING, numberOf, parseJson, stringifyJson } from '../../../platform/index.js';
import { hasPlaceholder } from '../../detokenize/placeholders.js';
import { badBody, preparePieces, type Format } from './format.js';

const STRING = new RegExp(`(${JSON_STRING.source})`);

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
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

  read(text) {
    try {
      return parseJson(text, readLongNumber);
    } catch {
      return text;
    }
  },
};
