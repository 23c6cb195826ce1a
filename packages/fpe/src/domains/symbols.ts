import type { Alphabet } from '../format/alphabet.js';
import { fromNumerals, toNumerals, type Domain, type Piece } from './domain.js';

/** The characters of a part with no constraints, read in one alphabet and written in another. */
export function symbolsDomain({ codes, isPreserved }: Piece, from: Alphabet, to: Alphabet): Domain {
  const radix = from.size;
  const free = codes.filter((_, at) => !isPreserved[at]).map((code) => from.indexOf(code));
  return {
    size: BigInt(radix) ** BigInt(free.length),
    index: fromNumerals(free, radix),
    radix,
    write(index) {
      const numerals = toNumerals(index, radix, free.length).reverse();
      for (const at of codes.keys())
        if (!isPreserved[at]) codes[at] = to.codeAt(numerals.pop() ?? 0);
    },
  };
}
