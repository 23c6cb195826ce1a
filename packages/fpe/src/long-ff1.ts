import { cbc, ecb } from '@noble/ciphers/aes.js';
import { bytesToHex, concatBytes, hexToBytes } from '@noble/ciphers/utils.js';
import type { Direction } from './layout.js';
import type { Steps } from './steps.js';

const ROUNDS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const BLOCK = 16;
const UNPADDED = { disablePadding: true };

const bytesOf = (value: bigint | number, length: number) =>
  hexToBytes(value.toString(16).padStart(2 * length, '0'));
const numberOf = (bytes: Uint8Array) => BigInt(`0x${bytesToHex(bytes)}`);

/**
 * FF1 in radix 2 on a number of `n` bits: algorithms 7 and 8 of NIST SP 800-38G, whose steps the
 * comments cite. The library's FF1 turns its halves into lists of bits in every round, which for
 * the longest values holds the thread too long. A test keeps the two alike.
 */
export function* longFf1(
  key: Uint8Array,
  tweak: Uint8Array,
  direction: Direction,
  value: bigint,
  n: number,
): Steps<bigint> {
  // Steps 1 to 5.
  const u = Math.floor(n / 2);
  const v = n - u;
  let [A, B] = [value >> BigInt(v), BigInt.asUintN(v, value)];
  const b = Math.ceil(v / 8);
  const d = 4 * Math.ceil(b / 4) + 4;
  const P = concatBytes(
    Uint8Array.of(1, 2, 1, 0, 0, 2, ROUNDS.length, u % 256),
    bytesOf(n, 4),
    bytesOf(tweak.length, 4),
  );
  const padding = new Uint8Array((BLOCK - ((tweak.length + b + 1) % BLOCK)) % BLOCK);

  // Steps 6.i to 6.iv.
  function y(round: number, half: bigint): bigint {
    const PQ = concatBytes(P, tweak, padding, Uint8Array.of(round), bytesOf(half, b));
    const R = cbc(key, new Uint8Array(BLOCK), UNPADDED).encrypt(PQ).subarray(-BLOCK);
    const counters = Array.from({ length: Math.ceil(d / BLOCK) - 1 }, (_, at) =>
      bytesOf(numberOf(R) ^ BigInt(at + 1), BLOCK),
    );
    const S = concatBytes(R, ecb(key, UNPADDED).encrypt(concatBytes(...counters)));
    return numberOf(S.subarray(0, d));
  }

  // Steps 6.v to 6.ix.
  for (const round of direction === 'encrypt' ? ROUNDS : ROUNDS.toReversed()) {
    yield;
    const m = round % 2 === 0 ? u : v;
    if (direction === 'encrypt') [A, B] = [B, BigInt.asUintN(m, A + y(round, B))];
    else [A, B] = [BigInt.asUintN(m, B - y(round, A)), A];
  }
  return (A << BigInt(v)) | B;
}
