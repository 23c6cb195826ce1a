import { TooComplex, type Spend } from './budget.js';
import type { Point, Read } from './graph.js';

/** What a matcher can do from a point before it consumes another character. */
export interface Reach {
  /** The reads it can get to, and by how many routes. */
  reads: ReadonlyMap<Read, number>;
  /** The steps it takes to try all of those routes. */
  steps: number;
  /** Whether the match is certain, so that the matcher never backs out of this point. */
  isWon: boolean;
}

/** Keeps the recursion well inside the call stack. */
const MAX_DEPTH = 500;

const DEAD_END: Reach = { reads: new Map(), steps: 1, isWon: false };

/** Returns a memoized `reachOf`. `stepsOf` gives the cost of running a lookaround once. */
export function createReach(
  stepsOf: (body: Point) => number,
  spend: Spend,
): (point: Point) => Reach {
  let depth = 0;
  const known = new Map<Point, Reach>();
  const knownInEmptyRound = new Map<Point, Reach>();

  function merge(options: readonly Point[], inEmptyRound: boolean): Reach {
    const reads = new Map<Read, number>();
    let steps = 0;
    let isWon = false;
    for (const option of options) {
      const reach = reachOf(option, inEmptyRound);
      spend(10 * reach.reads.size);
      for (const [read, routes] of reach.reads) reads.set(read, (reads.get(read) ?? 0) + routes);
      steps += reach.steps;
      isWon ||= reach.isWon;
    }
    return { reads, steps, isWon };
  }

  function explore(point: Point, inEmptyRound: boolean): Reach {
    switch (point.kind) {
      case 'read':
        return { ...DEAD_END, reads: new Map([[point, 1]]) };
      case 'accept':
        return { ...DEAD_END, isWon: true };
      case 'fork':
        return merge(point.options, inEmptyRound);
      case 'enter':
        return reachOf(point.next, true);
      case 'leave':
        return inEmptyRound ? DEAD_END : reachOf(point.next, false);
      case 'end':
        return { ...DEAD_END, steps: 1 + reachOf(point.next, inEmptyRound).steps };
      case 'check': {
        const { reads, steps } = reachOf(point.next, inEmptyRound);
        return { reads, steps: steps + (point.body ? stepsOf(point.body) : 1), isWon: false };
      }
    }
  }

  function reachOf(point: Point, inEmptyRound = false): Reach {
    const memo = inEmptyRound ? knownInEmptyRound : known;
    if (++depth > MAX_DEPTH) throw new TooComplex();
    const reach = memo.get(point) ?? explore(point, inEmptyRound);
    depth--;
    memo.set(point, reach);
    return reach;
  }

  return reachOf;
}
