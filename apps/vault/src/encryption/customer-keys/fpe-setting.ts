import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { isRecord } from '../../platform/index.js';
import { withAtMost } from '../http/sizes.js';

type Fpe = Record<string, unknown>;

export const MAX_FORMAT_VALUES = 20_000;

const FREE_TEXT = ['name', 'description'];

/** Generated clients send null for each part of a format that was left out, and forms send "". */
function withoutBlanks(node: Fpe): Fpe {
  const clean = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(clean);
    return isRecord(value) ? withoutBlanks(value) : value;
  };
  const given = Object.entries(node).filter(
    ([field, value]) => value !== null && (value !== '' || FREE_TEXT.includes(field)),
  );
  return Object.fromEntries(given.map(([field, value]) => [field, clean(value)]));
}

export const fpeSchema = withAtMost(
  MAX_FORMAT_VALUES,
  z.record(z.string(), z.unknown()).transform(withoutBlanks),
);

/** `changes`, in which the flag alone stands for the key's format with that flag. */
export function withWholeFpe<Changes extends { fpe?: Fpe }>(
  own: Fpe | undefined,
  changes: Changes,
): Changes {
  const isFlagAlone = Object.keys(changes.fpe ?? {}).join() === 'allow_small_domain';
  return own && isFlagAlone ? { ...changes, fpe: { ...own, ...changes.fpe } } : changes;
}

/** Whether `next` gives every token that `own` has given, and reads it back. */
export function keepsTokens(own: Fpe = {}, next: Fpe = {}): boolean {
  const formatOf = (fpe: Fpe) => withoutBlanks({ ...fpe, allow_small_domain: null });
  const narrows = own.allow_small_domain === true && next.allow_small_domain !== true;
  return !narrows && isDeepStrictEqual(formatOf(own), formatOf(next));
}
