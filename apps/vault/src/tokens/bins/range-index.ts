import { LRUCache } from 'lru-cache';
import type { RangeTable } from './range-table.js';
import { spanOf, type BinFacts, type BinRange, type Span } from './range.js';

/** What the ranges say of the cards that start with some digits. */
export interface BinMatch {
  facts: BinFacts;
  /** The numbers that the facts were given for. */
  spans: Span[];
  /** Whether some of those cards are in no range, so that the facts may not be theirs. */
  hasGaps: boolean;
}

/**
 * Finds the narrowest range that holds every card that starts with `digits`. Failing that, it gives
 * what the ranges that hold some of them agree on.
 */
export type RangeIndex = (digits: string) => BinMatch | undefined;

const NONE = -1;
const MAX_REMEMBERED_SPANS = 10_000;

function agreedFacts(a: BinFacts, b: BinFacts): BinFacts {
  const ifSame = <Value>(one: Value, other: Value) => (one === other ? one : undefined);
  return {
    networks: a.networks.filter((network) => b.networks.includes(network)),
    funding: ifSame(a.funding, b.funding),
    segment: ifSame(a.segment, b.segment),
    issuer: ifSame(a.issuer, b.issuer),
    country: a.country?.alpha2 === b.country?.alpha2 ? a.country : undefined,
  };
}

/** Joins ranges, sorted outer first, that each hold a part of `wanted`. */
function combine(parts: readonly BinRange[], wanted: Span): BinMatch {
  const spans: Span[] = [];
  for (const { low, high } of parts) {
    const last = spans.at(-1);
    if (last && low <= last.high + 1) last.high = Math.max(last.high, high);
    else spans.push({ low, high });
  }
  return {
    facts: parts.map(({ facts }) => facts).reduce(agreedFacts),
    spans,
    hasGaps: !spans.some(({ low, high }) => low <= wanted.low && high >= wanted.high),
  };
}

export function createRangeIndex({ lows, highs, factIds, facts }: RangeTable): RangeIndex {
  const lowAt = (row: number) => lows[row] ?? Infinity;
  const highAt = (row: number) => highs[row] ?? Infinity;
  const rangeAt = (row: number): BinRange => ({
    low: lowAt(row),
    high: highAt(row),
    facts: facts[factIds[row] ?? NONE] ?? { networks: [] },
  });

  /** For each row, the narrowest range that it is nested in. */
  const parents = new Int32Array(lows.length);
  const parentOf = (row: number) => parents[row] ?? NONE;

  /** The first of `row` and the ranges around it that reaches `number`. */
  function reaching(row: number, number: number): number {
    while (row !== NONE && highAt(row) < number) row = parentOf(row);
    return row;
  }

  for (let row = 0; row < lows.length; row++) parents[row] = reaching(row - 1, highAt(row));

  function lastStartingBy(number: number): number {
    let [before, after] = [NONE, lows.length];
    while (after - before > 1) {
      const middle = (before + after) >> 1;
      if (lowAt(middle) <= number) before = middle;
      else after = middle;
    }
    return before;
  }

  function partsOf({ low, high }: Span, last: number): BinRange[] {
    const parts: BinRange[] = [];
    for (let row = reaching(last, low); row !== NONE; row = parentOf(row)) {
      parts.unshift(rangeAt(row));
    }
    for (let row = last + 1; lowAt(row) <= high; row++) parts.push(rangeAt(row));
    return parts;
  }

  // Thousands of ranges may share six digits.
  const combined = new LRUCache<string, BinMatch>({ max: MAX_REMEMBERED_SPANS });

  return (digits) => {
    const wanted = spanOf(digits);
    const last = lastStartingBy(wanted.low);
    const row = reaching(last, wanted.high);
    if (row !== NONE) {
      const { facts, low, high } = rangeAt(row);
      return { facts, spans: [{ low, high }], hasGaps: false };
    }
    const known = combined.get(digits);
    if (known) return known;
    const parts = partsOf(wanted, last);
    if (parts.length === 0) return undefined;
    const match = combine(parts, wanted);
    combined.set(digits, match);
    return match;
  };
}
