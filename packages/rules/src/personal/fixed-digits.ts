import { hopeless, unfinished, type InputRules } from '../input/input-rules.js';
import { digitsOf } from '../text/digits.js';
import { passesAbaCheck } from './aba.js';
import { formatNumber } from './format-number.js';
import { tidyFixedNumber } from './pasted-number.js';

/** `isSound` sees whole numbers only: an early error would tell the page how one starts. */
function fixedDigitRules(
  length: number,
  isSound: (digits: string) => boolean,
  gaps: readonly number[] = [],
): InputRules {
  return {
    format: (edit) => formatNumber(edit, { gaps, maxLength: length }, tidyFixedNumber),
    judge(text) {
      if (/[^\d-]/.test(text)) return hopeless('INVALID_NUMBER');
      const digits = digitsOf(text);
      if (digits.length < length) return unfinished(digits ? 'INCOMPLETE' : 'REQUIRED');
      return digits.length === length && isSound(digits) ? null : hopeless('INVALID_NUMBER');
    },
    toValue: (text) => text,
  };
}

/** Nine zeros pass the check, and are no bank's. */
export const routingNumberRules = (): InputRules =>
  fixedDigitRules(9, (digits) => passesAbaCheck(digits) && Number(digits) > 0);

/** No number has a group of zeros, or starts with 666. Those from 900 up are ITINs, and pass. */
export const ssnRules = (): InputRules =>
  fixedDigitRules(9, (digits) => !/^000|^666|^...00|0000$/.test(digits), [3, 5]);

export const pinRules = (length = 4): InputRules => fixedDigitRules(length, () => true);
