const DECIMAL_DIGIT = /\p{Nd}/u;

/** Unicode lays out every script's decimal digits as whole runs of ten, from zero to nine. */
function digitValue(digit: string): number {
  const codePoint = digit.codePointAt(0) ?? 0;
  let runStart = codePoint;
  while (DECIMAL_DIGIT.test(String.fromCodePoint(runStart - 1))) runStart--;
  return (codePoint - runStart) % 10;
}

/** Rewrites the digits of any script as ASCII. NFKC would miss Arabic-Indic and most others. */
export function toAsciiDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)));
}

/** The digits of `text` as ASCII, with everything else dropped. */
export function digitsOf(text: string): string {
  return toAsciiDigits(text).replace(/\D/g, '');
}

/** The index just past the `count`th ASCII digit of `text`. */
export function indexAfterDigits(text: string, count: number): number {
  let index = 0;
  for (let seen = 0; seen < count && index < text.length; index++) {
    if (/\d/.test(text.charAt(index))) seen++;
  }
  return index;
}
