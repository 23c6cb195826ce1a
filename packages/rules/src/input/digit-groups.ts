import { digitsOf } from '../text/digits.js';
import { reachPastSeparator, refuse, type CaretText, type Edit } from '../text/edit.js';

/** Longer than any card or IBAN, so that an overlong paste stays visibly wrong. */
const MOST_KEPT = 36;

export interface DigitLayout {
  gaps: readonly number[];
  maxLength: number;
}

/**
 * Formats an edit as groups of digits, or of whatever else `read` keeps of a text. The layout is
 * asked for the new digits, not the old.
 */
export function formatDigitGroups(
  raw: Edit,
  layoutOf: (digits: string) => DigitLayout,
  separator = ' ',
  read = digitsOf,
): CaretText {
  const edit = reachPastSeparator(raw, (index) => raw.previous[index] === separator);
  const digits = read(edit.text).slice(0, MOST_KEPT);
  const { gaps, maxLength } = layoutOf(digits);
  const hasGrown = digits.length > read(edit.previous).length;
  if (edit.kind === 'type' && hasGrown && digits.length > maxLength) return refuse(edit);

  const group = (run: string): string =>
    run.replace(/./g, (digit, index: number) => (gaps.includes(index) ? separator + digit : digit));
  const head = digits.slice(0, read(edit.text.slice(0, edit.caret)).length);
  return { text: group(digits), caret: group(head).length };
}
