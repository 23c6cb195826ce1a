const WEIGHTS = [3, 7, 1];

/** The check digit test of the American Bankers Association's routing numbers. */
export function passesAbaCheck(digits: string): boolean {
  const weighted = Array.from(digits, (digit, at) => Number(digit) * (WEIGHTS[at % 3] ?? 0));
  return weighted.reduce((sum, value) => sum + value) % 10 === 0;
}
