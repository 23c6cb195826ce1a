import type { Filter, Lookup } from './filter.js';

/** Lookups that between them find every token that passes a filter, and `size` entries in all. */
export interface Cover {
  lookups: Lookup[];
  size: number;
}

/** Counts the index entries of `lookups`, and stops at `limit`. */
export type Probe = (lookups: Lookup[], limit: number) => Promise<number>;

const LOOKUP_KINDS = new Set<Filter['kind']>(['term', 'column', 'container', 'time']);

const isLookup = (filter: Filter): filter is Lookup => LOOKUP_KINDS.has(filter.kind);

/**
 * The smallest cover of `filter` with fewer than `limit` entries, if there is one. It is measured
 * and not estimated: a database's statistics cannot tell a rare hash from a common one.
 */
export async function findCover(
  filter: Filter,
  limit: number,
  probe: Probe,
): Promise<Cover | undefined> {
  if (filter.kind === 'and') {
    let best: Cover | undefined;
    for (const operand of filter.operands) {
      best = (await findCover(operand, best?.size ?? limit, probe)) ?? best;
    }
    return best;
  }
  if (filter.kind !== 'or' && !isLookup(filter)) return undefined;

  const operands = filter.kind === 'or' ? filter.operands : [filter];
  const cover: Cover = { lookups: [], size: 0 };
  for (const operand of operands.filter((it) => !isLookup(it))) {
    const part = await findCover(operand, limit - cover.size, probe);
    if (!part) return undefined;
    cover.lookups.push(...part.lookups);
    cover.size += part.size;
  }
  const lookups = operands.filter(isLookup);
  if (lookups.length > 0) cover.size += await probe(lookups, limit - cover.size);
  cover.lookups.push(...lookups);
  return cover.size < limit ? cover : undefined;
}
