import type { InputKind } from '../input/input-rules.js';
import type { UnfilledRequest } from './fill-request.js';
import { isRecord } from './json.js';
import { isTokenRequest } from './token-request.js';

const TOKEN_KEYS = [
  'id',
  'type',
  'containers',
  'metadata',
  'created_at',
  'modified_at',
  'expires_at',
];

/** The parts of a card's summary, by the key of `data` that they come from. */
const SUMMARY_KEYS = {
  number: ['brand', 'bin', 'last4', 'funding', 'segment', 'issuer', 'issuer_country', 'additional'],
  expiration_month: ['expiration_month'],
  expiration_year: ['expiration_year'],
};

/** A transform can turn any text into a card number or a date, which a summary would read out. */
export const isFreeText = (input: InputKind | undefined): boolean =>
  input === 'text' || input === 'cardholderName';

function pick(source: Record<string, unknown>, keys: string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(source).filter(([key]) => keys.includes(key)));
}

/** What a page may see of a token, whatever else the vault sends. */
export function visiblePartsOf(
  token: Record<string, unknown>,
  summaryKeys = Object.values(SUMMARY_KEYS).flat(),
): Record<string, unknown> {
  const visible = pick(token, TOKEN_KEYS);
  return isRecord(token.card) ? { ...visible, card: pick(token.card, summaryKeys) } : visible;
}

/** Keeps only what the page may see of the vault's reply, whatever else the vault sends. */
export function filterReply(
  { operation, body, referenceIn }: UnfilledRequest,
  reply: unknown,
): unknown {
  function filterToken(request: unknown, token: unknown): unknown {
    if (!isRecord(token)) return null;
    const data = isRecord(request) && isRecord(request.data) ? request.data : {};
    const keys = Object.entries(SUMMARY_KEYS).flatMap(([source, parts]) => {
      const input = (referenceIn(data) ?? referenceIn(data[source]))?.input;
      return isFreeText(input) ? [] : parts;
    });
    return visiblePartsOf(token, keys);
  }

  function filterTree(request: unknown, node: unknown): unknown {
    if (referenceIn(request) || typeof request !== 'object' || request === null) {
      return typeof node === 'string' ? node : null;
    }
    if (isTokenRequest(request)) return filterToken(request, node);
    if (Array.isArray(request)) {
      return request.map((child, index) =>
        filterTree(child, Array.isArray(node) ? node[index] : null),
      );
    }
    const children = Object.entries(request);
    return Object.fromEntries(
      children.map(([key, child]) => [key, filterTree(child, isRecord(node) ? node[key] : null)]),
    );
  }

  return operation === 'tokenize' ? filterTree(body, reply) : filterToken(body, reply);
}
