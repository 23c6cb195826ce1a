import { exec, type JsonValue } from 'jsonpath-rfc9535';
import parse from 'jsonpath-rfc9535/parser';
import { ExpressionError } from './expression-error.js';

export const MAX_JSON_PATH_LENGTH = 200;

/** Names and indexes only, as in `$.cards[0].number`: one step for each part. */
const DIRECT_PATH = /^\$(\.\w+|\[\d+\]|\['[\w -]*'\])*$/;

/** Whether following `path` is quick whatever the data. Filters and descents may not be. */
export const isDirectPath = (path: string): boolean => DIRECT_PATH.test(path);

/** The names and indexes that a direct path is made of, or undefined for any other. */
export function stepsOf(path: string): string[] | undefined {
  if (!isDirectPath(path)) return undefined;
  return [...path.matchAll(/\.(\w+)|\[(\d+)\]|\['(.*?)'\]/g)].map((step) => step.slice(1).join(''));
}

/** The one value at `path` (RFC 9535), or null. Unless the path is direct, run it watched. */
export function selectOne(input: unknown, path: unknown): unknown {
  if (typeof path !== 'string' || !isJsonPath(path)) {
    throw new ExpressionError(
      `needs a JSONPath such as '$.number', of at most ${MAX_JSON_PATH_LENGTH} characters`,
    );
  }
  const found: unknown[] = [];
  exec((input ?? null) as JsonValue, path, (value) => {
    if (found.push(value) > 1) throw new ExpressionError('needs a path with at most one match');
  });
  return found[0] ?? null;
}

function isJsonPath(path: string): boolean {
  try {
    return path.length <= MAX_JSON_PATH_LENGTH && Boolean(parse(path));
  } catch {
    return false;
  }
}
