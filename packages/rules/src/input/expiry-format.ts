import { digitsOf, indexAfterDigits, toAsciiDigits } from '../text/digits.js';
import { reachPastSeparator, refuse, type CaretText, type Edit } from '../text/edit.js';

const MOST_YEAR_DIGITS_KEPT = 8;

/** Whole dates in other forms than ours, as they are pasted or autofilled. */
const OTHER_FORMS = [
  /^(?<year>20\d\d)\/(?<month>\d\d?)(\/\d\d?)?$/,
  /^(?<year>20\d\d)(?<month>0[1-9]|1[0-2])$/,
  /^(?<month>\d)(?<year>20\d\d)$/,
];

/** ASCII digits, with one slash for each run of anything else that shows. */
function simplify(text: string): string {
  return toAsciiDigits(text)
    .replace(/\p{Cf}/gu, '')
    .replace(/\D+/g, '/');
}

function split({ text, kind }: Edit): { month: string; year: string } {
  let simple = simplify(text);
  if (kind === 'replace') {
    // A slash with no month before it is kept: the user has cut the month to type another.
    if (!text.startsWith('/')) simple = simple.replace(/^\//, '');
    for (const form of OTHER_FORMS) {
      const { month, year } = form.exec(simple.replace(/\/$/, ''))?.groups ?? {};
      if (month && year) return { month, year };
    }
  }
  const [first = '', ...rest] = simple.split('/');
  const isUnseparated = rest.length === 0 && (kind === 'type' || kind === 'replace');
  const monthLength = isUnseparated && /^[2-9]/.test(first) ? 1 : 2;
  return { month: first.slice(0, monthLength), year: first.slice(monthLength) + rest.join('') };
}

/** Formats an edit as `MM/YY`. Month and year stay apart, so mending one never shifts the other. */
export function formatExpiry(raw: Edit): CaretText {
  const edit = reachPastSeparator(raw, (index) => raw.previous[index] === '/');
  const isTyping = edit.kind === 'type';
  const head = edit.text.slice(0, edit.caret);
  const addsNoDigit = digitsOf(edit.text) === digitsOf(edit.previous);
  const endsMonth = /^[1-9]\/$/.test(simplify(head)) && !/\p{L}/u.test(head);
  if (isTyping && addsNoDigit && !endsMonth && edit.text.length > edit.previous.length)
    return refuse(edit);

  const parts = split(edit);
  const hasRoom =
    parts.year.length <= 2 || (/^20\d\d?$/.test(parts.year) && edit.caret === edit.text.length);
  if (isTyping && !hasRoom) return refuse(edit);

  // A lone 1 may yet become 10, 11 or 12, until something follows it.
  const isWholeMonth =
    /^[2-9]$/.test(parts.month) ||
    (parts.month === '1' &&
      (isTyping ? endsMonth : /\/|\d\d/.test(simplify(head).replace(/^\//, ''))));
  const isInserting = isTyping || edit.kind === 'replace';
  const month = isInserting && isWholeMonth ? `0${parts.month}` : parts.month;
  const year = parts.year.replace(/^20(?=\d\d$)/, '').slice(0, MOST_YEAR_DIGITS_KEPT);
  const text = month.length === 2 || year !== '' ? `${month}/${year}` : month;

  if (edit.caret === edit.text.length) return { text, caret: text.length };
  const caret = indexAfterDigits(text, digitsOf(head).length + month.length - parts.month.length);
  const isInYear = simplify(head).includes('/') || (isInserting && month.length === 2);
  return { text, caret: isInYear && text[caret] === '/' ? caret + 1 : caret };
}
