import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { createPace, type Database, type Engine, type TokenRow } from '../../platform/index.js';
import { indexScanOf, testOf } from './filter-sql.js';
import type { Filter, Lookup } from './filter.js';
import { findCover, type Cover, type Probe } from './plan.js';
import { newestOf, partsOf, spanOf, stopAt, within } from './span.js';

type Condition = RawBuilder<SqlBool>;

const PACE = {
  /** How many entries each attempt may read. They grow fast, so the last one made sets the cost. */
  budgets: [250, 2_000, 16_000, 64_000],
  /** How many tokens a scan reads in one statement, once every budget is spent. */
  stride: 5_000,
};

/** A row may have two megabytes, and SQLite reads on the event loop. */
const ROWS_PER_QUERY = 10;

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

function unionOf(lookups: Lookup[], limit?: number): RawBuilder<unknown> {
  if (lookups.length === 0) return sql`select seq from tokens where false`;
  const end = limit === undefined ? sql`` : stopAt(limit);
  const scans = lookups.map((it) => sql`select seq from (${indexScanOf(it)} ${end}) as scan`);
  return sql`${sql.join(scans, sql` union all `)} ${end}`;
}

export function findMatches(
  { engine, reader }: Pick<Database, 'engine' | 'reader'>,
  filter: Filter,
  now: number,
  { budgets, stride } = PACE,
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

  async function countIn(candidates: Condition): Promise<number> {
    const counted = select(candidates).select(sql<number>`count(*)`.as('total'));
    return (await counted.executeTakeFirstOrThrow()).total;
  }

  async function findIn(candidates: Condition, { limit, offset = 0, before }: Slice) {
    const found = select(candidates, within(spanOf(filter, before))).select('seq');
    const rows = await found.orderBy('seq', 'desc').limit(limit).offset(offset).execute();
    return rows.map(({ seq }) => seq);
  }

  async function scan({ limit, offset = 0, before }: Slice): Promise<string[]> {
    const seqs: string[] = [];
    let toSkip = offset;
    for await (const part of partsOf(reader, spanOf(filter, before), stride)) {
      const rest = { limit: limit - seqs.length, offset: toSkip };
      seqs.push(...(await findIn(within(part), rest)));
      if (seqs.length === limit) break;
      if (toSkip > 0) toSkip = Math.max(0, toSkip - (await countIn(within(part))));
    }
    return seqs;
  }

  // A rare term is found soonest by its index, and a common one by walking back from the newest
  // token. Trying both in turn costs a small multiple of whichever is cheaper.
  async function find(slice: Slice): Promise<string[]> {
    for (const budget of budgets) {
      const covered = await narrow(budget);
      if (covered) return findIn(covered, slice);
      const seqs = await findIn(among(newestOf(spanOf(filter, slice.before), budget)), slice);
      if (seqs.length === slice.limit) return seqs;
    }
    return scan(slice);
  }

  async function rows(slice: Slice): Promise<TokenRow[]> {
    const seqs = await find(slice);
    const loaded: TokenRow[] = [];
    const pace = createPace();
    for (let start = 0; start < seqs.length; start += ROWS_PER_QUERY) {
      await pace();
      const some = sql<SqlBool>`seq in (${sql.join(seqs.slice(start, start + ROWS_PER_QUERY))})`;
      loaded.push(...(await select(some).selectAll().orderBy('seq', 'desc').execute()));
    }
    // A short page ends a walk, so it is filled up if a token has just ceased to match.
    if (seqs.length < slice.limit || loaded.length === seqs.length) return loaded;
    const rest = { limit: seqs.length - loaded.length, before: seqs.at(-1) };
    return [...loaded, ...(await rows(rest))];
  }

  return {
    async count() {
      for (const budget of budgets) {
        const covered = await narrow(budget);
        if (covered) return countIn(covered);
      }
      let total = 0;
      for await (const part of partsOf(reader, spanOf(filter), stride)) {
        total += await countIn(within(part));
      }
      return total;
    },
    rows,
  };
}
