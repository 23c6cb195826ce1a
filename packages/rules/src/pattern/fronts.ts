import type { Alphabet } from './alphabet.js';
import type { Spend } from './budget.js';
import type { Point, Read } from './graph.js';
import type { Reach } from './reach.js';

/** The places that one text can lead to by different routes: a state of the subset construction. */
export interface Front {
  places: readonly Reach[];
  moves?: readonly Move[];
}

/** What one more character does to a front. */
export interface Move {
  to: Front;
  /** For each place of `to`, the places that lead there (by index) and by how many routes. */
  sources: readonly (readonly { place: number; routes: number }[])[];
  size: number;
}

/** Returns `movesOf`, which finds fronts on demand. With no alphabet, every read succeeds. */
export function createMoves(
  alphabet: Alphabet | undefined,
  reachOf: (point: Point) => Reach,
  spend: Spend,
): (front: Front) => readonly Move[] {
  const fronts = new Map<string, Front>();

  function frontAfter(reads: readonly Read[]): Front {
    const key = reads.map(({ id }) => id).join();
    const front = fronts.get(key) ?? { places: reads.map(({ next }) => reachOf(next)) };
    fronts.set(key, front);
    return front;
  }

  function findMoves({ places }: Front): Move[] {
    const sourcesOf = new Map<Read, { place: number; routes: number }[]>();
    for (const [place, { reads }] of places.entries()) {
      spend(20 * reads.size);
      for (const [read, routes] of reads) {
        const sources = sourcesOf.get(read) ?? [];
        sources.push({ place, routes });
        sourcesOf.set(read, sources);
      }
    }
    const candidates = [...sourcesOf.keys()].sort((a, b) => a.id - b.id);
    const outcomes = alphabet?.map((kind) =>
      candidates.filter(({ atom }) => !atom || kind.has(atom)),
    ) ?? [candidates];

    const moves = new Map<Front, Move>();
    for (const reads of outcomes) {
      spend(candidates.length + 20 * reads.length);
      if (reads.length === 0) continue;
      const to = frontAfter(reads);
      const sources = reads.map((read) => sourcesOf.get(read) ?? []);
      moves.set(to, { to, sources, size: sources.reduce((sum, { length }) => sum + length, 0) });
    }
    return [...moves.values()];
  }

  return (front) => (front.moves ??= findMoves(front));
}
