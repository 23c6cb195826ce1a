import type { Domain } from './domains/domain.js';
import { ValueError } from './errors.js';
import { applyFf1, type Direction } from './ff1.js';
import type { Steps } from './steps.js';

const MAX_RADIX = 0xffff;
/** FF1 takes a few milliseconds for this many numerals, and its time grows with their square. */
const MAX_QUICK_LENGTH = 1_024;

/** Each step lands in the domain more often than not, so this many all miss once in 2^256. */
const MAX_STEPS = 256;

/** The domain's own numerals if it is exactly all strings of them, and otherwise the fewest bits. */
function numeralsFor({ size, radix }: Domain): { radix: number; length: number } {
  const bits = (size - 1n).toString(2).length;
  // The one length at which the radix could need just so many bits. The margin is for rounding.
  const length = Math.floor(bits / Math.log2(radix) + 1e-9);
  if (BigInt(radix) ** BigInt(length) === size && length >= 2 && radix <= MAX_RADIX)
    return { radix, length };
  return { radix: 2, length: bits };
}

/**
 * Maps a domain's index to another by FF1 (NIST SP 800-38G). Where the numerals hold more than the
 * domain, FF1 is applied again until the result is inside: Black and Rogaway's cycle walking.
 */
export function* permute(
  domain: Domain,
  key: Uint8Array,
  tweak: Uint8Array,
  direction: Direction,
): Steps<bigint> {
  const { radix, length } = numeralsFor(domain);
  let { index } = domain;
  for (let step = 0; step < MAX_STEPS; step++) {
    const call = { key, tweak, direction, index, radix, length };
    index = (yield length > MAX_QUICK_LENGTH ? call : undefined) ?? applyFf1(call);
    if (index < domain.size) return index;
  }
  throw new ValueError('Has no token under this key.');
}
