import { outerFirst, type BinFacts, type BinRange } from '../range.js';
import type { Problem } from './problems.js';

/** A range, with the line that gave it. */
export interface Row extends BinRange {
  line: number;
}

const SINGLE_FACTS = ['funding', 'segment', 'issuer', 'country'] as const;

/** Some files give a co-badged range once for each network. */
function merged(a: BinFacts, b: BinFacts): BinFacts {
  return {
    networks: [...new Set([...a.networks, ...b.networks])],
    funding: a.funding ?? b.funding,
    segment: a.segment ?? b.segment,
    issuer: a.issuer ?? b.issuer,
    country: a.country ?? b.country,
  };
}

/** Makes one range of the rows that repeat it, and checks that any two are apart or nested. */
export function nest(rows: readonly Row[]): { ranges: BinRange[]; problems: Problem[] } {
  const ranges: Row[] = [];
  const problems: Problem[] = [];
  /** The ranges around the current one, widest first. */
  const open: Row[] = [];

  for (const row of [...rows].sort(outerFirst)) {
    while ((open.at(-1)?.high ?? Infinity) < row.low) open.pop();
    const outer = open.at(-1);
    const { line, facts } = row;

    if (outer?.low === row.low && outer.high === row.high) {
      const clash = SINGLE_FACTS.find((name) => {
        return facts[name] && outer.facts[name] && facts[name] !== outer.facts[name];
      });
      if (clash)
        problems.push({ line, message: `Line ${outer.line} gives this range another ${clash}.` });
      else if (facts !== outer.facts) outer.facts = merged(outer.facts, facts);
    } else if (outer && outer.high < row.high) {
      const message = `Its range overlaps that of line ${outer.line}, and neither holds the other.`;
      problems.push({ line, message });
    } else {
      const range = { ...row };
      ranges.push(range);
      open.push(range);
    }
  }
  return { ranges, problems };
}
