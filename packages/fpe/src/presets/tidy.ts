const IS_ASCII = /^[\t-~]*$/;

/** Direction marks and their kin. A byte order mark before or after a value stays, as space does. */
const INVISIBLE = /(?!\ufeff)\p{Cf}|\ufeff(?<=\w.*)(?=.*\w)/gsu;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FOREIGN_DIGIT = /(?![0-9])\p{Nd}/gu;

/** Unicode keeps each script's digits in a row, from zero to nine. */
function asciiDigitOf(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

/** Without what a paste or another keyboard brings along. No preset takes any of that as it is. */
export function tidyPaste(text: string): string {
  if (IS_ASCII.test(text)) return text;
  return text
    .replace(INVISIBLE, '')
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
    .replace(FOREIGN_DIGIT, asciiDigitOf);
}
