import { unescape } from 'node:querystring';
import { hasPlaceholder } from '../../detokenize/placeholders.js';
import type { Pending, Substitution } from '../../detokenize/substitution.js';
import { preparePieces, type Format } from './format.js';

const decode = (text: string) => unescape(text.replaceAll('+', ' '));
const encode = (text: string) => new URLSearchParams({ '': text }).toString().slice(1);

function prepareField(field: string, substitution: Substitution): Pending<string> {
  if (!hasPlaceholder(decode(field))) return () => field;
  const value = substitution.text(decode(field), []);
  return () => encode(value());
}

function preparePair(pair: string, substitution: Substitution) {
  if (!hasPlaceholder(decode(pair))) return pair;
  // Only the first "=" ends the name: a filter's argument may hold another.
  const fields = pair.split(/=(.*)/s, 2).map((field) => prepareField(field, substitution));
  return () => fields.map((field) => field()).join('=');
}

export const form: Format = {
  mediaType: /^application\/x-www-form-urlencoded$/,
  hasExpression: (text) => hasPlaceholder(decode(text)),
  prepare: (text, substitution) =>
    preparePieces(text, /([^&]+)/, { match: (pair) => preparePair(pair, substitution) }),
  read: (text) => Object.fromEntries(new URLSearchParams(text)),
};
