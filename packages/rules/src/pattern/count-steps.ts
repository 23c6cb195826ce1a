import type { Alphabet } from './alphabet.js';
import type { Spend } from './budget.js';
import { createMoves, type Front } from './fronts.js';
import type { Point } from './graph.js';
import { createReach } from './reach.js';

/** The most steps that a text of `length` characters may take. */
export interface Limit {
  length: number;
  steps: number;
}

/** For each front that texts of one length lead to, the most routes into each of its places. */
type Tally = Map<Front, number[]>;

function stepsAt(tally: Tally): number {
  let most = 0;
  for (const [{ places }, routes] of tally) {
    const steps = places.reduce((sum, place, index) => sum + place.steps * (routes[index] ?? 0), 0);
    most = Math.max(most, steps);
  }
  return most;
}

/**
 * An upper bound on the steps that any text of `limit.length` characters takes. A matcher that
 * backtracks walks each route once, so this counts routes, a character at a time and for all texts
 * at once. It stops early when past the limit.
 */
export function countSteps(
  start: Point,
  { alphabet, isRetried }: { alphabet: Alphabet | undefined; isRetried: boolean },
  limit: Limit,
  spend: Spend,
): number {
  const reachOf = createReach((body) => run(body, false), spend);
  const movesOf = createMoves(alphabet, reachOf, spend);

  function advance(tally: Tally): Tally {
    const next: Tally = new Map();
    for (const [front, before] of tally) {
      for (const { to, sources, size } of movesOf(front)) {
        spend(size);
        const after = next.get(to) ?? [];
        next.set(to, after);
        sources.forEach((ways, index) => {
          let sum = 0;
          for (const { place, routes } of ways) sum += routes * (before[place] ?? 0);
          // The first route to make the match certain is the last one tried.
          after[index] = to.places[index]?.isWon ? 1 : Math.max(after[index] ?? 0, sum);
        });
      }
    }
    return next;
  }

  function run(from: Point, atEveryIndex: boolean): number {
    let tally: Tally = new Map([[{ places: [reachOf(from)] }, [1]]]);
    let total = 0;
    for (let left = limit.length; tally.size > 0; left--) {
      total += stepsAt(tally) * (atEveryIndex ? left + 1 : 1);
      if (left === 0 || total > limit.steps) break;
      tally = advance(tally);
    }
    return total;
  }

  return run(start, isRetried);
}
