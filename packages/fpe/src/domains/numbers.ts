import { ValueError } from '../errors.js';
import { codesOf, ZERO } from '../format/alphabet.js';
import type { NumberRule } from '../format/tree.js';
import { fromNumerals, toNumerals, type Domain, type Piece } from './domain.js';

const DOUBLED = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];

export function luhnSum(digits: readonly number[]): number {
  const isDoubled = (at: number) => (digits.length - at) % 2 === 0;
  return digits.reduce(
    (sum, digit, at) => sum + (isDoubled(at) ? (DOUBLED[digit] ?? 0) : digit),
    0,
  );
}

/** The part of `all` from `first` to `last`, less the sorted indices in `except`. */
function narrow(all: Domain, first: bigint, last: bigint, except: readonly bigint[]): Domain {
  const gaps = except.filter((index) => index >= first && index <= last);
  if (all.index < first || all.index > last || gaps.includes(all.index))
    throw new ValueError('Has a number that the format does not allow.');
  return {
    size: last - first + 1n - BigInt(gaps.length),
    index: all.index - first - BigInt(gaps.filter((gap) => gap < all.index).length),
    radix: 10,
    write: (index) =>
      all.write(gaps.reduce((at, gap) => (at >= gap ? at + 1n : at), first + index)),
  };
}

/**
 * The digits of some pieces as one number of fixed length. The Luhn check takes the last free digit,
 * so the others can be anything, and a greater index is always a greater number.
 */
export function numberDomain(pieces: readonly Piece[], rule: NumberRule): Domain {
  const digits = pieces.flatMap(({ codes }) => codes.map((code) => code - ZERO));
  if (rule.hasLuhn && luhnSum(digits) % 10 !== 0) throw new ValueError('Fails the Luhn check.');
  const isPreserved = pieces.flatMap((piece) => piece.isPreserved);
  const free = [...digits.keys()].filter((at) => !isPreserved[at]);
  const checkAt = rule.hasLuhn ? free.pop() : undefined;
  const size = 10n ** BigInt(free.length);

  const indexOf = (number: readonly number[]) =>
    fromNumerals(
      free.map((at) => number[at] ?? 0),
      10,
    );

  function digitsAt(index: bigint): number[] {
    const number = [...digits];
    const numerals = toNumerals(index, 10, free.length);
    for (const [order, at] of free.entries()) number[at] = numerals[order] ?? 0;
    if (checkAt === undefined) return number;
    number[checkAt] = 0;
    const lacking = (10 - (luhnSum(number) % 10)) % 10;
    number[checkAt] = (number.length - checkAt) % 2 === 0 ? DOUBLED.indexOf(lacking) : lacking;
    return number;
  }

  /** How many of the numbers are less than `bound`. */
  function countBelow(bound: bigint): bigint {
    if (bound === 0n || free.length === digits.length) return bound < size ? bound : size;
    let [low, high] = [0n, size];
    while (low < high) {
      const middle = (low + high) / 2n;
      if (fromNumerals(digitsAt(middle), 10) < bound) low = middle + 1n;
      else high = middle;
    }
    return low;
  }

  function write(index: bigint): void {
    const codes = digitsAt(index).map((digit) => digit + ZERO);
    for (const piece of pieces) piece.codes = codes.splice(0, piece.codes.length);
  }

  const except = rule.except.flatMap((number) => {
    const index = indexOf(toNumerals(number, 10, digits.length));
    return fromNumerals(digitsAt(index), 10) === number ? [index] : [];
  });
  const last = (rule.most === undefined ? size : countBelow(rule.most + 1n)) - 1n;
  const all = { size, index: indexOf(digits), radix: 10, write };
  return narrow(all, countBelow(rule.least), last, except);
}

export function readNumber({ part, codes }: Piece): bigint {
  if (part.isInteger && codes.length > 1 && codes[0] === ZERO)
    throw new ValueError('Has a number with a leading zero.');
  return BigInt(String.fromCodePoint(...codes));
}

export function writeNumber(piece: Piece, number: bigint | number): void {
  piece.codes = codesOf(
    String(number).padStart(piece.part.isInteger ? 0 : piece.codes.length, '0'),
  );
}

/** A number with no leading zero, of any length that its part allows. */
export function integerDomain(piece: Piece, { least, most, except }: NumberRule): Domain {
  const { minLength, maxLength, preserve } = piece.part;
  const size = 10n ** BigInt(maxLength);
  const shortest = minLength > 1 ? 10n ** BigInt(minLength - 1) : 0n;
  const write = (index: bigint) => writeNumber(piece, index);
  const domain = narrow(
    { size, index: readNumber(piece), radix: 10, write },
    least > shortest ? least : shortest,
    most !== undefined && most < size ? most : size - 1n,
    except,
  );
  return preserve === 'all' ? { size: 1n, index: 0n, radix: 10, write: () => undefined } : domain;
}
