import { digitsOf, indexAfterDigits } from '../text/digits.js';
import { reachPastSeparator, refuse, type CaretText, type Edit } from '../text/edit.js';

/** Longer than any card, so that an overlong paste stays visibly wrong. */
const MOST_DIGITS_KEPT = 32;

export interface DigitLayout {
  gaps: readonly number[];
  maxLength: number;
}

/** Formats an edit as groups of digits. The layout is asked for the new digits, not the old. */
export function formatDigitGroups(raw: Edit, layoutOf: (digits: string) => DigitLayout): CaretText {
  const edit = reachPastSeparator(raw, (index) => raw.previous[index] === ' ');
  const digits = digitsOf(edit.text).slice(0, MOST_DIGITS_KEPT);
  const { gaps, maxLength } = layoutOf(digits);
  const hasGrown = digits.length > digitsOf(edit.previous).length;
  if (edit.kind === 'type' && hasGrown && digits.length > maxLength) return refuse(edit);

  const text = digits.replace(/./g, (digit, index: number) =>
    gaps.includes(index) ? ` ${digit}` : digit,
  );
  return { text, caret: indexAfterDigits(text, digitsOf(edit.text.slice(0, edit.caret)).length) };
}
