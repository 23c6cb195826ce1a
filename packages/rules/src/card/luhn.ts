/** The check digit test of ISO/IEC 7812-1, annex B. Anything but ASCII digits fails it. */
export function passesLuhn(digits: string): boolean {
  if (!/^\d+$/.test(digits)) return false;
  let sum = 0;
  for (let fromRight = 0; fromRight < digits.length; fromRight++) {
    const weighted = Number(digits[digits.length - 1 - fromRight]) * (1 + (fromRight % 2));
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return sum % 10 === 0;
}
