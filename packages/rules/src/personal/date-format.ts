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

/** A typed separator, or a letter such as 月, ends the part before the caret, and fills up a day or month of one digit. */
function endPart(edit: Edit, { order, separator }: DateLayout): CaretText {
  const unchanged = refuse(edit);
  const head = edit.previous.slice(0, unchanged.caret).split(separator);
  const tail = edit.previous.slice(unchanged.caret);
  const index = head.length - 1;
  const part = (head[index] ?? '').replace(/^[1-9]$/, '0$&');
  const isAtEnd = tail === '' || tail.startsWith(separator);
  const hadSelection = edit.text.length <= edit.previous.length;
  if (index > 1 || hadSelection || !isAtEnd || part.length !== PART_LENGTHS[order[index] ?? 'year'])
    return unchanged;
  const front = [...head.slice(0, -1), part, ''].join(separator);
  return { text: front + tail.slice(1), caret: front.length };
}

/**
 * Puts back the separators that an edit took out, and drops those that it doubled, so that the digits
 * after the caret stay in their parts. Gives nothing if the edit has more parts than fit before them.
 */
function keepLaterParts(edit: Edit, { separator }: DateLayout): Edit | undefined {
  const tail = edit.text.slice(edit.caret);
  if (!/\d/.test(tail) || !edit.previous.endsWith(tail)) return edit;
  const before = split(edit.text.slice(0, edit.caret), separator);
  const after = tail.split(separator);
  const missing = () => edit.previous.split(separator).length + 1 - before.length - after.length;
  while (missing() < 0 && after[0] === '') after.shift();
  while (missing() < 0 && before.at(-1) === '') before.pop();
  if (missing() < 0) return undefined;
  const head = before.join(separator);
  const text = head + separator.repeat(missing()) + after.join(separator);
  return { ...edit, text, caret: head.length };
}

/** The date that a paste holds. Over the first parts of another, a whole one replaces it all. */
function pastedDate({ previous, text, caret }: Edit, layout: DateLayout, language?: string) {
  const { separator } = layout;
  const tail = text.slice(caret);
  const keepsFirstPart = text.startsWith(previous.split(separator)[0] ?? '');
  const isAlone = tail === '' || (tail.includes(separator) && !keepsFirstPart);
  return isAlone ? readWholeDate(text.slice(0, caret), layout, language) : undefined;
}

/** A keyboard that composes may send each key as a replacement. */
const isKey = ({ kind, previous, text, caret }: Edit): boolean =>
  kind === 'type' || (caret > 0 && previous === text.slice(0, caret - 1) + text.slice(caret));

/**
 * Formats an edit as a date. The parts stay apart, so mending one never shifts another. No zero is
 * put before a first digit: that would make a valid date of one typed in another order.
 */
export function formatDate(raw: Edit, layout: DateLayout, language?: string): CaretText {
  const { order, separator } = layout;
  const given = reachPastSeparator(raw, (index) => raw.previous[index] === separator);
  const isTyping = isKey(given);
  const givenHead = given.text.slice(0, given.caret);
  if (isTyping && !digitsOf(givenHead.slice(-1))) return endPart(given, layout);

  const isPasted = !isTyping && !given.previous.startsWith(givenHead);
  const whole = isPasted && pastedDate(given, layout, language);
  if (whole) return { text: writeDate(whole, layout), caret: writeDate(whole, layout).length };

  const edit = keepLaterParts(given, layout);
  if (!edit) return refuse(given);
  const head = edit.text.slice(0, edit.caret);
  const lengths = order.map((part) => PART_LENGTHS[part]);
  const [first = '', second, ...rest] = split(edit.text, separator);
  const parts = [first, second, rest.length > 0 ? rest.join('') : undefined];
  let caretPart = Math.min(split(head, separator).length - 1, 2);
  let isDigitNext = /^\d/.test(edit.text.slice(edit.caret));
  for (const index of [0, 1]) {
    const [part = '', next] = parts.slice(index);
    const length = lengths[index] ?? 0;
    const isAtEnd = index === caretPart && !isDigitNext;
    const goesOn = part.length >= length && isAtEnd && (isTyping || isPasted);
    if (!goesOn && (part.length <= length || next !== undefined)) continue;
    parts.splice(index, 2, part.slice(0, length), part.slice(length) + (next ?? ''));
    if (!goesOn) continue;
    caretPart++;
    isDigitNext = Boolean(next);
  }
  const isOverfull = parts.some((part = '', index) => part.length > (lengths[index] ?? 0));
  if (isTyping && isOverfull) return refuse(given);

  // An empty part shows if the caret has reached it, or a digit follows.
  const shown = parts.filter((_, index) => index <= caretPart || parts.slice(index).some(Boolean));
  const text = shown.some(Boolean) ? shown.join(separator).slice(0, MOST_KEPT) : '';
  const partStart = [...shown.slice(0, caretPart), ''].join(separator).length;
  const caret = Math.max(indexAfterDigits(text, digitsOf(head).length), partStart);
  return { text, caret: Math.min(caret, text.length) };
}
