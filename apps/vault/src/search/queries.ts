import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Database, Engine } from '../db/database.js';
import { orderedIdFloor } from '../db/ordered-id.js';
import type { TokenRow } from '../db/tables.js';
import { indexScanOf, testOf } from './filter-sql.js';
import { conjunctsOf, type Filter, type Lookup } from './filter.js';
import { findCover, type Cover, type Probe } from './plan.js';
import { ALL_TIME } from './query.js';

type Condition = RawBuilder<SqlBool>;

/** How many entries each attempt may read. They grow fast, so the last one made sets the cost. */
const BUDGETS = [250, 2_000, 16_000, 128_000];

/** The form in which each engine runs a subquery first, and then fetches its rows by key. */
const AMONG: Record<Engine, (seqs: RawBuilder<unknown>) => Condition> = {
  sqlite: (seqs) => sql`seq in (${seqs})`,
  postgres: (seqs) => sql`seq = any(array(${seqs}))`,
};

export interface Slice {
  limit: number;
  offset?: number;
  /** Only tokens older than the one with this `seq`. */
  before?: string | undefined;
}

/** The unexpired tokens that pass a filter. */
export interface Matches {
  count(): Promise<number>;
  /** Newest first. */
  rows(slice: Slice): Promise<TokenRow[]>;
}

/**
 * PostgreSQL ignores a limit above its guess of the rows, and may then fetch and sort them all.
 * One that it cannot read makes it choose the plan that can stop early.
 */
const stopAt = (limit: number) => sql`limit (select cast(${limit} as integer))`;

function unionOf(lookups: Lookup[], limit?: number): RawBuilder<unknown> {
  if (lookups.length === 0) return sql`select seq from tokens where false`;
  const end = limit === undefined ? sql`` : stopAt(limit);
  const scans = lookups.map((it) => sql`select seq from (${indexScanOf(it)} ${end}) as scan`);
  return sql`${sql.join(scans, sql` union all `)} ${end}`;
}

/** The range of keys outside which nothing passes. */
function spanOf(filter: Filter, before?: string): Condition {
  const periods = conjunctsOf(filter).flatMap((it) =>
    it.kind === 'time' && it.field === 'created_at' ? it : [],
  );
  const from = orderedIdFloor(Math.max(ALL_TIME.from, ...periods.map((it) => it.from)));
  const to = orderedIdFloor(Math.min(ALL_TIME.to, ...periods.map((it) => it.to)));
  return sql`seq >= ${from} and seq < ${before !== undefined && before < to ? before : to}`;
}

export function findMatches(
  { engine, reader }: Pick<Database, 'engine' | 'reader'>,
  filter: Filter,
  now: number,
  budgets = BUDGETS,
): Matches {
  const among = AMONG[engine];

  const probe: Probe = async (lookups, limit) => {
    const { size } = await reader
      .selectFrom(sql`(${unionOf(lookups, limit)})`.as('entries'))
      .select(sql<number>`count(*)`.as('size'))
      .executeTakeFirstOrThrow();
    return size;
  };

  const covers = new Map<number, Cover | undefined>();

  /** Narrows the table to a cover of fewer than `budget` entries, if there is one. */
  async function narrow(budget: number): Promise<Condition | undefined> {
    if (!covers.has(budget)) covers.set(budget, await findCover(filter, budget, probe));
    const cover = covers.get(budget);
    return cover && among(unionOf(cover.lookups));
  }

  /** No database looks for an index inside `case`, so `candidates` alone decides what is read. */
  function select(candidates: Condition, extra: Condition = sql`true`) {
    const test = sql`(expires_at is null or expires_at > ${now}) and ${extra} and ${testOf(filter)}`;
    return reader
      .selectFrom('tokens')
      .where(candidates)
      .where(sql<SqlBool>`case when ${test} then true else false end`);
  }

  return {
    async count() {
      let candidates: Condition | undefined;
      for (const budget of budgets) candidates ??= await narrow(budget);
      const isDated = conjunctsOf(filter).some(({ kind }) => kind === 'time');
      const { total } = await select(candidates ?? (isDated ? spanOf(filter) : sql`true`))
        .select(sql<number>`count(*)`.as('total'))
        .executeTakeFirstOrThrow();
      return total;
    },

    // A rare term is found soonest by its index, and a common one by walking back from the newest
    // token. Trying both in turn costs a small multiple of whichever is cheaper.
    async rows({ limit, offset = 0, before }) {
      const span = spanOf(filter, before);
      const read = (candidates: Condition) =>
        select(candidates, span)
          .selectAll()
          .orderBy('seq', 'desc')
          .limit(limit)
          .offset(offset)
          .execute();

      for (const budget of budgets) {
        const covered = await narrow(budget);
        if (covered) return read(covered);
        const newest = sql`select seq from tokens where ${span} order by seq desc ${stopAt(budget)}`;
        const rows = await read(among(newest));
        if (rows.length === limit) return rows;
      }
      return read(span);
    },
  };
}
