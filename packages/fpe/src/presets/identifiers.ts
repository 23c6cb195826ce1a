import { z } from 'zod';
import type { Format, PartFormat } from '../format/format.js';
import { digits, repeated, sameClass, withOptions, type Preset } from './preset.js';

/** With the dashes and spaces that word processors and web pages put in their place. */
export const SPACES_AND_DASHES = ' -\u00a0\u202f\u2010\u2011\u2012\u2013\u2212';

interface Ends {
  keep_first: number;
  keep_last: number;
  show_last: number;
}

const upTo = (length: number): number[] => [...Array(Math.max(0, length)).keys()];

function withEnds(longest: number, build: (ends: Ends) => Format): Preset['formatFor'] {
  const count = z
    .int()
    .min(0)
    .max(longest - 1)
    .default(0);
  return withOptions({ keep_first: count, keep_last: count, show_last: count }, build);
}

/** One run of digits, of any length in a range. */
export function digitRun(least: number, most: number, hasLuhn = false): Preset {
  const formatFor = withEnds(most, ({ keep_first, keep_last, show_last }) => {
    const fromEnd = upTo(most).map((at) => -1 - at);
    const preserve = [...upTo(keep_first), ...fromEnd.slice(0, keep_last)];
    const mask = show_last ? fromEnd.slice(show_last) : [];
    return digits(least, {
      max_length: most,
      preserve,
      mask,
      constraints: { luhn_check: hasLuhn },
    });
  });
  return { formatFor, separators: SPACES_AND_DASHES };
}

type Group = readonly [length: number, constraints?: PartFormat['constraints']];

/** Groups of digits of fixed lengths, each with constraints of its own, after an unencrypted prefix. */
export function digitGroups(groups: readonly Group[], prefixes = [''], separators = ''): Preset {
  const total = groups.reduce((sum, [length]) => sum + length, 0);
  const formatFor = withEnds(total, ({ keep_first, keep_last, show_last }) => {
    let offset = 0;
    const parts = groups.map(([length, constraints]) => {
      const start = offset;
      offset += length;
      const where = (test: (at: number) => boolean) =>
        upTo(length).filter((at) => test(start + at));
      const preserve = where((at) => at < keep_first || at >= total - keep_last);
      const mask = where((at) => show_last > 0 && at < total - show_last);
      return digits(length, { constraints, preserve, mask });
    });
    return { concat: [{ literal: prefixes }, ...parts] };
  });
  return { formatFor, separators: SPACES_AND_DASHES + separators };
}

/** Letters and digits, each of which keeps its class. */
export function letterRun(least: number, most: number): Preset {
  const formatFor = withEnds(Math.ceil(most / 2), ({ keep_first, keep_last, show_last }) => {
    const character = (isKept: boolean, isShown: boolean) =>
      sameClass(
        { preserve: isKept ? 'all' : [], mask: show_last > 0 && !isShown ? 'all' : [] },
        '*',
      );
    const head = upTo(keep_first).map(() => character(true, false));
    const tail = upTo(Math.max(keep_last, show_last))
      .reverse()
      .map((fromEnd) => character(fromEnd < keep_last, fromEnd < show_last));
    const ends = head.length + tail.length;
    const middle = repeated(character(false, false), Math.max(0, least - ends), most - ends);
    return { concat: [...head, middle, ...tail] };
  });
  return { formatFor, separators: SPACES_AND_DASHES };
}
