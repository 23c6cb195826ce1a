import { outerFirst, type BinFacts, type BinRange } from './range.js';

/**
 * Ranges as columns, sorted outer first. Any two are apart or nested. It is stored as JSON, so a
 * change to this shape or to `BinFacts` takes a migration.
 */
export interface RangeTable {
  lows: number[];
  highs: number[];
  /** Each range's place in `facts`, which many ranges share. */
  factIds: number[];
  facts: BinFacts[];
}

export function tableOf(ranges: readonly BinRange[]): RangeTable {
  const sorted = [...ranges].sort(outerFirst);
  const facts = [...new Set(sorted.map((range) => range.facts))];
  const ids = new Map(facts.map((shared, id) => [shared, id]));
  return {
    lows: sorted.map(({ low }) => low),
    highs: sorted.map(({ high }) => high),
    factIds: sorted.map((range) => ids.get(range.facts) ?? -1),
    facts,
  };
}
