import { FF1 } from '@noble/ciphers/ff1.js';
import { fromNumerals, toNumerals } from './domains/domain.js';

export type Direction = 'encrypt' | 'decrypt';

/** One application of FF1 (NIST SP 800-38G). It is plain data, so it can cross to a thread. */
export interface Ff1Call {
  key: Uint8Array;
  tweak: Uint8Array;
  direction: Direction;
  /** The input, as a number of `length` numerals in `radix`. */
  index: bigint;
  radix: number;
  length: number;
}

export function applyFf1({ key, tweak, direction, index, radix, length }: Ff1Call): bigint {
  return fromNumerals(FF1(radix, key, tweak)[direction](toNumerals(index, radix, length)), radix);
}
