/** The characters that stay where they are, and have no bearing on the token. */
export interface Separators {
  anywhere: readonly number[];
  /** Only at the start and the end. */
  around: readonly number[];
  /** What may follow the value, such as an extension. It matches characters of one code unit. */
  suffix?: RegExp;
}

export interface Stripped {
  codes: number[];
  /** Where a character stood in the whole text, counted from 1. */
  placeOf: (index: number) => number;
  /** The result may differ in length only if no separator stood inside the text. */
  putBack: (result: readonly number[]) => number[];
}

export function setAside(all: readonly number[], separators: Separators): Stripped {
  const { anywhere, around, suffix } = separators;
  const end = all.length - (suffix?.exec(String.fromCodePoint(...all))?.[0].length ?? 0);
  const isOuter = (code: number) => anywhere.includes(code) || around.includes(code);
  const first = all.findIndex((code) => !isOuter(code));
  const last = all.findLastIndex((code, at) => at < end && !isOuter(code));
  const codes: number[] = [];
  const places: number[] = [];
  for (const [at, code] of all.entries()) {
    if (at < first || at > last || anywhere.includes(code)) continue;
    codes.push(code);
    places.push(at);
  }
  return {
    codes,
    placeOf: (index) => (places[index] ?? index) + 1,
    putBack(result) {
      if (result.length !== codes.length)
        return [...all.slice(0, first), ...result, ...all.slice(last + 1)];
      const whole = [...all];
      for (const [index, code] of result.entries()) whole[places[index] ?? index] = code;
      return whole;
    },
  };
}
