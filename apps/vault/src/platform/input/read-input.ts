import type { z } from 'zod';
import { invalidInput, issuesOf, type Path } from '../errors/invalid-input.js';
import { isRecord } from './json.js';

/** Some checks run only once others have passed, so their blanks show in a later round. */
const MAX_ROUNDS = 4;
const MAX_BLANKS = 100;

type Node = Record<PropertyKey, unknown>;

const isBlank = (value: unknown) =>
  value === null || (typeof value === 'string' && value.trim() === '');

/** A copy of `node` in which the property at `path` is emptier: "" is null, and null is gone. */
function emptied(node: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined || typeof node !== 'object' || node === null) return node;
  const child = (node as Node)[key];
  // A query's parameter is checked as a list, whether or not it is repeated.
  if (rest.length > 0 && !isBlank(child)) {
    const changed = emptied(child, rest);
    if (changed === child) return node;
    return Object.assign(Array.isArray(node) ? [...(node as unknown[])] : { ...node }, {
      [key]: changed,
    });
  }
  if (!isRecord(node) || !isBlank(child)) return node;
  const copy = { ...node, [key]: null };
  if (child === null) Reflect.deleteProperty(copy, key);
  return copy;
}

/**
 * Checks `input` against `schema`. Forms and SDKs send "" or null for what was left out, so an
 * empty property that the schema refuses counts as null, or else as absent.
 */
export function readInput<Output>(
  schema: z.ZodType<Output>,
  input: unknown,
): z.ZodSafeParseResult<Output> {
  for (let round = 0; ; round++) {
    const result = schema.safeParse(input);
    if (result.success || round === MAX_ROUNDS) return result;
    const { issues } = result.error;
    const paths = new Map(issues.slice(0, MAX_BLANKS).map(({ path }) => [path.join('.'), path]));
    const next = [...paths.values()].reduce(emptied, input);
    if (next === input) return result;
    input = next;
  }
}

/** Like `readInput`, but throws an `invalid` error if `input` does not fit. */
export function parseInput<Output>(
  schema: z.ZodType<Output>,
  input: unknown,
  base: Path = [],
): Output {
  const result = readInput(schema, input);
  if (!result.success) throw invalidInput(issuesOf(result.error, base));
  return result.data;
}
