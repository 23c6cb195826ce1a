import type { Alphabet } from '../format/alphabet.js';
import { combine, fromNumerals, toNumerals, type Domain, type Piece } from './domain.js';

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

/** The characters of a part with `keep_range`: each may become any other of its own range. */
export function rangesDomain({ part, codes, isPreserved }: Piece): Domain {
  const domains = codes.flatMap((code, at): Domain | [] => {
    const span = part.plain.spans.find(([first, last]) => code >= first && code <= last);
    if (!span || isPreserved[at]) return [];
    const [first, last] = span;
    const radix = last - first + 1;
    const write = (index: bigint) => void (codes[at] = first + Number(index));
    return { size: BigInt(radix), index: BigInt(code - first), radix, write };
  });
  return combine(domains);
}
