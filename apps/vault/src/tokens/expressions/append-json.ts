import { randomUUID } from 'node:crypto';
import { isRecord, JSON_STRING, parseJson, stringifyJson } from '../../platform/index.js';
import { ExpressionError } from './expression-error.js';

const STRING_OR_NUMBER = new RegExp(`(${JSON_STRING.source})|-?\\d[\\d.eE+-]*`, 'g');

/** Sets the member at `steps`, making the objects that are missing on the way. */
function put(node: unknown, [step = '', ...rest]: readonly string[], value: unknown): boolean {
  const hasRoom = Array.isArray(node) ? /^\d+$/.test(step) && +step <= node.length : isRecord(node);
  if (!hasRoom) return false;
  const parent = node as Record<string, unknown>;
  if (rest.length === 0) parent[step] = value;
  else if (!Object.hasOwn(parent, step)) parent[step] = {};
  return rest.length === 0 || put(parent[step], rest, value);
}

/** `text` with the JSON `value` at `steps`. Its numbers stay as they are written. */
export function appendJson(text: string, steps: readonly string[], value: string): string {
  text = text.replace(/^\uFEFF/, '');
  try {
    JSON.parse(text);
  } catch {
    throw new ExpressionError('The body is not JSON.');
  }
  const marker = randomUUID();
  const quote = (token: string, string?: string) => string ?? `"${marker}${token}"`;
  const document: unknown = JSON.parse(text.replace(STRING_OR_NUMBER, quote));
  if (!put(document, steps, parseJson(value)))
    throw new ExpressionError('The body has no object or array to hold this location.');
  try {
    return stringifyJson(document).replace(new RegExp(`"${marker}([^"]+)"`, 'g'), '$1');
  } catch {
    throw new ExpressionError('The body is nested too deeply.');
  }
}
