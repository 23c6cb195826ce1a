import type { Part } from '../format/tree.js';

/** The characters that one part took. Encrypting and decrypting rewrite them. */
export interface Piece {
  part: Part;
  codes: number[];
  isPreserved: boolean[];
}

/** All that some characters of a value could have been, numbered from 0. */
export interface Domain {
  size: bigint;
  /** The number of what they are. */
  index: bigint;
  /** The base in which they count. */
  radix: number;
  /** Makes them what has this number. */
  write: (index: bigint) => void;
}

/** Longer numbers are converted by halves, as numeral by numeral takes the square of their length. */
const MAX_UNSPLIT = 128;

export function toNumerals(value: bigint, radix: number, length: number): number[] {
  const base = BigInt(radix);
  if (length > MAX_UNSPLIT) {
    const low = length >> 1;
    const unit = base ** BigInt(low);
    return toNumerals(value / unit, radix, length - low).concat(
      toNumerals(value % unit, radix, low),
    );
  }
  const numerals = new Array<number>(length);
  let rest = value;
  for (let at = length - 1; at >= 0; at--, rest /= base) numerals[at] = Number(rest % base);
  return numerals;
}

export function fromNumerals(numerals: readonly number[], radix: number): bigint {
  const base = BigInt(radix);
  if (numerals.length > MAX_UNSPLIT) {
    const low = numerals.length >> 1;
    const high = fromNumerals(numerals.slice(0, -low), radix);
    return high * base ** BigInt(low) + fromNumerals(numerals.slice(-low), radix);
  }
  return numerals.reduce((value, numeral) => value * base + BigInt(numeral), 0n);
}

/** Numbers several domains as one, with the first as the most significant. */
export function combine(domains: readonly Domain[]): Domain {
  return {
    size: domains.reduce((product, { size }) => product * size, 1n),
    index: domains.reduce((sum, { size, index }) => sum * size + index, 0n),
    radix: domains.find(({ size }) => size > 1n)?.radix ?? 2,
    write(index) {
      let rest = index;
      for (const { size, write } of domains.toReversed()) {
        write(rest % size);
        rest /= size;
      }
    },
  };
}
