import { digitsOf, indexAfterDigits, toAsciiDigits } from '../text/digits.js';
import { reachPastSeparator, refuse, type CaretText, type Edit } from '../text/edit.js';
import { PART_LENGTHS, writeDate, type DateLayout } from './date-layout.js';
import { readWholeDate } from './read-date.js';

const MOST_KEPT = 20;

/** The runs of digits in `text`. Two separators in a row hold a part that the user has emptied. */
function split(text: string, separator: string): string[] {
  return toAsciiDigits(text)
    .replace(/\p{Cf}/gu, '')
    .replace(/^\D+/, (run) => (run.includes(separator) ? run : ''))
    .replace(/\D+/g, (run) => '/'.repeat(run.split(separator).length - 1 || 1))
    .split('/');
}

/** A typed separator ends the part before the caret, and fills up a day or month of one digit. */
function endPart(edit: Edit, { order, separator }: DateLayout): CaretText {
  const unchanged = refuse(edit);
  const head = edit.previous.slice(0, unchanged.caret).split(separator);
  const tail = edit.previous.slice(unchanged.caret);
  const index = head.length - 1;
  const part = (head[index] ?? '').replace(/^[1-9]$/, '0$&');
  const isAtEnd = tail === '' || tail.startsWith(separator);
  if (index > 1 || !isAtEnd || part.length !== PART_LENGTHS[order[index] ?? 'year'])
    return unchanged;
  const front = [...head.slice(0, -1), part, ''].join(separator);
  return { text: front + tail.slice(1), caret: front.length };
}

/**
 * Formats an edit as a date. The parts stay apart, so mending one never shifts another. No zero is
 * put before a first digit: that would make a valid date of one typed in another order.
 */
export function formatDate(raw: Edit, layout: DateLayout, language?: string): CaretText {
  const { order, separator } = layout;
  const edit = reachPastSeparator(raw, (index) => raw.previous[index] === separator);
  const head = edit.text.slice(0, edit.caret);
  const isTyping = edit.kind === 'type';
  if (isTyping && !digitsOf(head.slice(-1)))
    return /\p{L}$/u.test(head) ? refuse(edit) : endPart(edit, layout);

  const isPasted = edit.kind === 'replace' && !edit.previous.startsWith(edit.text);
  const whole = isPasted && head === edit.text && readWholeDate(edit.text, layout, language);
  if (whole) return { text: writeDate(whole, layout), caret: writeDate(whole, layout).length };

  const lengths = order.map((part) => PART_LENGTHS[part]);
  const [first = '', second, ...rest] = split(edit.text, separator);
  const parts = [first, second, rest.length > 0 ? rest.join('') : undefined];
  let caretPart = Math.min(split(head, separator).length - 1, 2);
  for (const index of [0, 1]) {
    const [part = '', next] = parts.slice(index);
    const length = lengths[index] ?? 0;
    const isAtEnd = index === caretPart && !/^\d/.test(edit.text.slice(edit.caret));
    const goesOn = part.length >= length && isAtEnd && (isTyping || isPasted);
    if (!goesOn && (part.length <= length || next !== undefined)) continue;
    parts.splice(index, 2, part.slice(0, length), part.slice(length) + (next ?? ''));
    if (goesOn) caretPart++;
  }
  const isOverfull = parts.some((part = '', index) => part.length > (lengths[index] ?? 0));
  if (isTyping && isOverfull) return refuse(edit);

  // An empty part shows if the caret has reached it, or a digit follows.
  const shown = parts.filter((_, index) => index <= caretPart || parts.slice(index).some(Boolean));
  const text = shown.some(Boolean) ? shown.join(separator).slice(0, MOST_KEPT) : '';
  const partStart = [...shown.slice(0, caretPart), ''].join(separator).length;
  const caret = Math.max(indexAfterDigits(text, digitsOf(head).length), partStart);
  return { text, caret: Math.min(caret, text.length) };
}
