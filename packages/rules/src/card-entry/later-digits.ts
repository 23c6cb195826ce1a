import { cardNumberLengths, type CardNumberOptions } from '../input/card-number.js';

/**
 * Whether a typed number may end in digits that were meant for the expiry or the code. It goes by
 * the brand and the length alone, so the answer tells a page nothing of the hidden digits.
 */
export function mayHoldLaterDigits(digits: string, options: CardNumberOptions): boolean {
  // The page's own brands could have a number swallow what follows it.
  const lengths = [...cardNumberLengths(digits, options), ...cardNumberLengths(digits, {})];
  return digits.length > Math.min(...lengths);
}
