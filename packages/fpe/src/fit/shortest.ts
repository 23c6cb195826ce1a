import { describeSmallDomain, leastDomain } from '../domain-size.js';
import { FormatError } from '../errors.js';
import { MAX_LENGTH } from '../format/format.js';
import type { Scheme } from '../scheme.js';
import type { Steps } from '../steps.js';
import { sampleFormat, TooComplex } from './samples.js';

/** Most formats are settled by their short values, which are far quicker to look through. */
const HORIZONS = [24, 128, MAX_LENGTH];

/** The shortest value that has enough possible tokens. */
export interface ShortestValue {
  length: number;
  example: string;
}

function* search({ root, allowsSmallDomain }: Scheme): Steps<ShortestValue | undefined> {
  let largest = 0;
  for (const horizon of HORIZONS) {
    const samples = [...(yield* sampleFormat(root, horizon))].sort(([a], [b]) => a - b);
    const fitting = samples.find(([, { size }]) => size >= leastDomain(allowsSmallDomain));
    if (fitting) {
      if (fitting === samples[0]) return undefined;
      const [length, { leaves }] = fitting;
      return { length, example: String.fromCodePoint(...leaves().flatMap(({ codes }) => codes)) };
    }
    largest = Math.max(largest, ...samples.map(([, { size }]) => size));
  }
  throw new FormatError(
    [],
    largest === 0
      ? 'Takes no value. Check its lengths and its constraints.'
      : `No value fits. The part to encrypt has at most ${describeSmallDomain(largest)}`,
  );
}

/**
 * Throws a `FormatError` if a scheme would refuse every value. Gives the shortest that it takes, if
 * its format has shorter ones. A format too complex to look through has the benefit of the doubt.
 */
export function* findShortestValue(scheme: Scheme): Steps<ShortestValue | undefined> {
  try {
    return yield* search(scheme);
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
}
