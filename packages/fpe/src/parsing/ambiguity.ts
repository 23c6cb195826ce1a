import { FormatError, type Path } from '../errors.js';
import type { Alphabet } from '../format/alphabet.js';
import type { Steps } from '../steps.js';
import type { State } from './automaton.js';

/** In comparisons of two ranges. It keeps the check to a fraction of a second. */
const MAX_WORK = 2_000_000;
const LONGEST_EXAMPLE = 60;

/** Where two readings of one text have got to. */
interface Pair {
  one: State;
  other: State;
  haveParted: boolean;
  text: string;
}

/**
 * Refuses a format that reads some text in two ways. A token could then be split otherwise than
 * its value was, and would decrypt to another value.
 */
export function* requireUnambiguous(start: State, path: Path): Steps<void> {
  const seenTogether = new Map<State, Set<State>>();
  const seenParted = new Map<State, Set<State>>();
  const queue: Pair[] = [{ one: start, other: start, haveParted: false, text: '' }];
  const shared = new Map<Alphabet, Map<Alphabet, number | undefined>>();
  let work = 0;

  /** A repeated part meets the same alphabets at each place, so long ones are compared once. */
  function findShared(one: Alphabet, other: Alphabet): number | undefined {
    const cost = one === other ? 0 : one.spans.length * other.spans.length;
    const known = shared.get(one);
    if (known?.has(other)) return known.get(other);
    const code = one.findShared(other);
    if (cost > 1)
      shared.set(one, (known ?? new Map<Alphabet, number | undefined>()).set(other, code));
    work += cost;
    return code;
  }

  function visit(pair: Pair): void {
    const seen = pair.haveParted ? seenParted : seenTogether;
    const partners = seen.get(pair.one) ?? new Set();
    if (!partners.has(pair.other)) queue.push(pair);
    seen.set(pair.one, partners.add(pair.other));
  }

  for (const { one, other, haveParted, text } of queue) {
    if (haveParted && one.exit && other.exit) {
      const example = text.length > LONGEST_EXAMPLE ? 'some values' : JSON.stringify(text);
      throw new FormatError(
        path,
        `Is ambiguous: it reads ${example} in two ways. Fix a length, or add a literal between the parts.`,
      );
    }
    for (const left of one.next) {
      yield;
      for (const right of other.next) {
        const code = findShared(left.state.accepts, right.state.accepts);
        work += 4;
        if (work > MAX_WORK) throw new FormatError(path, 'Is too complex to check for ambiguity.');
        if (code === undefined) continue;
        visit({
          one: left.state,
          other: right.state,
          haveParted: haveParted || left !== right,
          text: text + String.fromCodePoint(code),
        });
      }
    }
  }
}
