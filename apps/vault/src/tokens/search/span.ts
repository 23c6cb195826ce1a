import { setImmediate } from 'node:timers/promises';
import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { orderedIdFloor, type Reader } from '../../platform/index.js';
import { conjunctsOf, type Filter } from './filter.js';
import { ALL_TIME } from './query.js';

/** A range of `seq`, from `from` up to but not including `to`. */
export interface Span {
  from: string;
  to: string;
}

/** The span outside which nothing passes `filter`, or is older than `before`. */
export function spanOf(filter: Filter, before?: string): Span {
  const periods = conjunctsOf(filter).flatMap((it) =>
    it.kind === 'time' && it.field === 'created_at' ? it : [],
  );
  const from = orderedIdFloor(Math.max(ALL_TIME.from, ...periods.map((it) => it.from)));
  const to = orderedIdFloor(Math.min(ALL_TIME.to, ...periods.map((it) => it.to)));
  return { from, to: before !== undefined && before < to ? before : to };
}

export const within = ({ from, to }: Span): RawBuilder<SqlBool> =>
  sql`seq >= ${from} and seq < ${to}`;

/**
 * PostgreSQL ignores a limit above its guess of the rows, and may then fetch and sort them all.
 * One that it cannot read makes it choose the plan that can stop early.
 */
export const stopAt = (limit: number): RawBuilder<unknown> =>
  sql`limit (select cast(${limit} as integer))`;

/** Selects the last `count` keys of `span`. */
export const newestOf = (span: Span, count: number): RawBuilder<unknown> =>
  sql`select seq from tokens where ${within(span)} order by seq desc ${stopAt(count)}`;

/**
 * Splits `span` into parts of `stride` tokens, newest first. A scan in one statement would hold up
 * every other request on SQLite, and could run out of time on PostgreSQL.
 */
export async function* partsOf(reader: Reader, span: Span, stride: number): AsyncGenerator<Span> {
  let { to } = span;
  for (;;) {
    const { from } = await reader
      .selectFrom(sql`(${newestOf({ ...span, to }, stride)})`.as('part'))
      .select(sql<string | null>`min(seq)`.as('from'))
      .executeTakeFirstOrThrow();
    if (from === null) return;
    yield { from, to };
    to = from;
    await setImmediate();
  }
}
