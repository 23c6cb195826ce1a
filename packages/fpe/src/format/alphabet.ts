type Span = readonly [first: number, last: number];

export const codesOf = (text: string): number[] =>
  Array.from(text, (character) => character.codePointAt(0) ?? 0);

/** Code points, numbered in the order of their spans. */
export class Alphabet {
  readonly size: number;

  constructor(readonly spans: readonly Span[]) {
    this.size = spans.reduce((sum, [first, last]) => sum + last - first + 1, 0);
  }

  static of(codes: readonly number[]): Alphabet {
    return new Alphabet(codes.map((code) => [code, code]));
  }

  /** -1 for a code point that it lacks. */
  indexOf(code: number): number {
    let offset = 0;
    for (const [first, last] of this.spans) {
      if (code >= first && code <= last) return offset + code - first;
      offset += last - first + 1;
    }
    return -1;
  }

  codeAt(index: number): number {
    let rest = index;
    for (const [first, last] of this.spans) {
      if (first + rest <= last) return first + rest;
      rest -= last - first + 1;
    }
    throw new RangeError('The index is past the end of the alphabet.');
  }

  /** A code point that both have, if there is one. */
  findShared(other: Alphabet): number | undefined {
    for (const [first, last] of this.spans) {
      const span = other.spans.find(([start, end]) => start <= last && end >= first);
      if (span) return Math.max(first, span[0]);
    }
    return undefined;
  }
}

export const ZERO = 0x30;
