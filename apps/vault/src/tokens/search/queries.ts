import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Database, Engine, TokenRow } from '../../platform/index.js';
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

  function readIn(candidates: Condition, { limit, offset = 0, before }: Slice) {
    const rows = select(candidates, within(spanOf(filter, before))).selectAll();
    return rows.orderBy('seq', 'desc').limit(limit).offset(offset).execute();
  }

  async function scan({ limit, offset = 0, before }: Slice): Promise<TokenRow[]> {
    const rows: TokenRow[] = [];
    let toSkip = offset;
    for await (const part of partsOf(reader, spanOf(filter, before), stride)) {
      const rest = { limit: limit - rows.length, offset: toSkip };
      rows.push(...(await readIn(within(part), rest)));
      if (rows.length === limit) break;
      if (toSkip > 0) toSkip = Math.max(0, toSkip - (await countIn(within(part))));
    }
    return rows;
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

    // A rare term is found soonest by its index, and a common one by walking back from the newest
    // token. Trying both in turn costs a small multiple of whichever is cheaper.
    async rows(slice) {
      for (const budget of budgets) {
        const covered = await narrow(budget);
        if (covered) return readIn(covered, slice);
        const rows = await readIn(among(newestOf(spanOf(filter, slice.before), budget)), slice);
        if (rows.length === slice.limit) return rows;
      }
      return scan(slice);
    },
  };
}
