import { formatDigitGroups, type DigitLayout } from '../input/digit-groups.js';
import { digitsOf } from '../text/digits.js';
import { refuse, type CaretText, type Edit } from '../text/edit.js';

/** Formats an input in which only digits can be typed, and `tidy` decides what a paste leaves. */
export function formatNumber(
  edit: Edit,
  layout: DigitLayout,
  tidy: (text: string) => string,
): CaretText {
  if (edit.kind === 'type' && !digitsOf(edit.text.slice(0, edit.caret).slice(-1)))
    return refuse(edit);
  return formatDigitGroups(edit, () => layout, layout.gaps.length > 0 ? '-' : ' ', tidy);
}
