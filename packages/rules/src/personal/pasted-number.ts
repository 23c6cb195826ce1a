import { toAsciiDigits } from '../text/digits.js';

/** What a label of an account number may be made of, in the languages that the fields speak. */
const LABEL_WORDS = [
  'account acct acc a/c number num no nr № # bank checking savings my your the is',
  'kontonummer konto kontonr kto nummer',
  'n[uú]m[eé]ro n[°º] n\\.º cuenta compte conta bancaria bancária bancaire corrente de da du',
  '口座 番号 普通 当座 預金',
  'رقم الحساب حساب',
].flatMap((words) => words.split(' '));

/**
 * Other words may say that the digits are only the end of a number, as in `Account ending in 6789`.
 * So does any label before four digits, and a row of dots, dashes or hashes.
 */
const ACCOUNT_LABEL = new RegExp(
  `^\\s*(?!.*#\\s*#)(?:(?:${LABEL_WORDS.join('|')})\\.?(?:-(?=\\p{L})|\\s*)){1,6}` +
    '(?:[:：]\\s*[#＃]?|＃|(?<=\\s)\\p{Pd}\\s)?\\s*(?=(?:\\d\\D*){5})',
  'iu',
);

/** Stands for hidden digits. */
const HIDING = /[*＊•●·・…]|\.\s*\.|xx/i;

const plain = (text: string): string => toAsciiDigits(text).replace(/\p{Cf}/gu, '');

/**
 * Without its label and gaps. Any other character stays in sight: an account number has no check
 * digit, so what is left of `****6789` or `1.23E+11` would pass for one.
 */
export const tidyAccountNumber = (text: string): string =>
  plain(text)
    .replace(/\s+/g, ' ')
    .replace(ACCOUNT_LABEL, '')
    .replaceAll(' ', '')
    .replace(/(?<=\d)[\p{Pd}\u2212](?=\d)/gu, '');

/**
 * The digits of a number whose length is known. If some are hidden, or the text has two numbers, all
 * of it stays in sight, since its digits might add up to that length by chance.
 */
export function tidyFixedNumber(text: string): string {
  const joined = plain(text).replace(/[\s\p{Pd}\u2212]|(?<=\d)[./](?=\d)/gu, '');
  return HIDING.test(joined) || /\d\D+\d/.test(joined) ? joined : joined.replace(/\D/g, '');
}
