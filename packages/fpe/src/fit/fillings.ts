// Digits that satisfy a rule. A domain's size depends on the digits that are preserved, so these
// offer each choice that could give the largest.

import { DAYS, fieldsOf, yearOf } from '../domains/dates.js';
import { luhnSum } from '../domains/numbers.js';
import { codesOf, ZERO } from '../format/alphabet.js';
import { isSelected, type DateRule, type NumberRule, type Part } from '../format/tree.js';
import type { Match } from '../parsing/parse.js';

/** More than a rule's exceptions and a Luhn check can refuse in a row. */
const MAX_MISSES = 2_100;

const isPart = (leaf: Match): leaf is Match & { node: Part } => leaf.node.kind === 'part';

export function* numberFillings(leaves: readonly Match[], rule: NumberRule): Generator<Match[]> {
  const isPreserved = leaves
    .filter(isPart)
    .flatMap(({ node, codes }) =>
      codes.map((_, at) => isSelected(node.preserve, at, codes.length)),
    );
  const { length } = isPreserved;
  const limit = 10n ** BigInt(length);
  const { least, most = limit, except, hasLuhn } = rule;
  const written = (number: bigint) => codesOf(String(number).padStart(length, '0'));
  const isValid = (number: bigint) =>
    !except.includes(number) &&
    (!hasLuhn || luhnSum(written(number).map((code) => code - ZERO)) % 10 === 0);

  // Where preserved digits end, the next round number starts a block that no lower bound cuts.
  const rounded = isPreserved.flatMap((isKept, at) => {
    if (!isKept || isPreserved[at + 1] || (least === 0n && except.length === 0)) return [];
    const unit = 10n ** BigInt(length - at - 1);
    return (least / unit + 1n) * unit;
  });
  for (const start of new Set([limit / 10n, least, ...rounded])) {
    let number = start;
    while (number < start + BigInt(MAX_MISSES) && !isValid(number)) number++;
    if (number < least || number > most || number >= limit) continue;
    const codes = written(number);
    yield leaves.map((it) =>
      isPart(it) ? { ...it, codes: codes.splice(0, it.codes.length) } : it,
    );
  }
}

export function* dateFillings(leaves: readonly Match[], rule: DateRule): Generator<Match[]> {
  const width = leaves.find((it) => isPart(it) && it.node.dateField === 'year')?.codes.length ?? 0;
  const first = Math.max(width < 4 ? 0 : 1, yearOf(rule.after));
  const daysOf = (year: number) =>
    DAYS.map((day) => year * 10_000 + day).filter((it) => it > rule.after && it < rule.before);
  const earliest = [...daysOf(first), ...daysOf(first + 1)];
  const monthStarts = earliest.filter((date) => date % 100 === 1).slice(0, 12);
  // One of any eight years is a leap year.
  const yearStarts = Array.from({ length: 8 }, (_, ahead) => (first + 1 + ahead) * 10_000 + 101);

  for (const date of new Set([...earliest.slice(0, 3), ...monthStarts, ...yearStarts])) {
    const fields = fieldsOf(date);
    yield leaves.map((leaf) => {
      if (!isPart(leaf) || !leaf.node.dateField) return leaf;
      const { dateField, isInteger } = leaf.node;
      const text = String(fields[dateField]).padStart(isInteger ? 0 : leaf.codes.length, '0');
      return { ...leaf, codes: codesOf(text) };
    });
  }
}
