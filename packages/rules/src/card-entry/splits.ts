import { DINERS_CLUB } from '../card/brands.js';
import { matchBrand } from '../card/match-brand.js';
import {
  cardNumberLayout,
  cardNumberLengths,
  cardNumberRules,
  type CardNumberOptions,
} from '../input/card-number.js';
import { expiryRules } from '../input/expiry.js';
import type { Problem } from '../input/input-rules.js';
import { codeLengthsOf, securityCodeRules, type CodeOptions } from '../input/security-code.js';
import { NUMBER_END, PAUSE, RESUMED, SEPARATOR, TAB, type Keys } from './keys.js';
import { readRest, type Rest } from './read-rest.js';

/** All that a reading of a card's keys depends on, besides the keys. */
export interface CardContext {
  options: CardNumberOptions & CodeOptions;
  today: Date;
}

/** One way to share the keys among number, expiry and code, with what speaks for and against it. */
export interface Split extends Rest {
  number: string;
  /** The user may still be typing the number. */
  isOpen: boolean;
  /** The number has the length that nearly all of its brand's have. */
  isUsual: boolean;
  /** The marks between the number's last digit and the next. */
  marks: string;
  /** The number's brand has this length, or is not known. `acceptAnyNumber` takes others too. */
  isListed: boolean;
  /** A break stands before the number's last digit, which could as well begin the month. */
  mayLackDigit: boolean;
  /** The user went back to the number after its last digit. */
  isOutgrown: boolean;
  isNumberWrong: boolean;
  /** How many of the expiry and the code no further key can mend. */
  wrongInRest: number;
  isExpiryValid: boolean;
  isRestValid: boolean;
}

function usualLengths(digits: string, { options }: CardContext): number[] {
  const { brand } = matchBrand(digits, options.cardTypes);
  if (brand?.type === DINERS_CLUB.type) return [14, 16];
  return !brand || brand.lengths.includes(16) ? [16] : [Math.min(...brand.lengths)];
}

const isWrong = (problem: Problem | null): boolean => problem?.isFinal ?? false;

/** Every split that the keys allow. One whose number is wrong is listed only if it may be a typo. */
export function splitsOf(keys: Keys, context: CardContext): Split[] {
  const { options, today } = context;
  const digits = keys.replace(/\D/g, '');
  /** Entry `n` has the marks that follow `n` digits. */
  const marksAfter = keys.split(/\d/);
  const usual = usualLengths(digits, context);
  const lengths = cardNumberLengths(digits, options);
  const most = Math.max(...lengths);
  const { gaps } = cardNumberLayout(digits, options);
  const isStray = (marks: string, at: number): boolean =>
    marks.includes(SEPARATOR) && at % 4 !== 0 && !gaps.includes(at);
  const isHard = (marks: string): boolean => marks.includes(TAB) || marks.includes(NUMBER_END);

  function splitAt(length: number, isOpen: boolean): Split[] {
    const number = digits.slice(0, length);
    const inner = marksAfter.slice(0, length);
    const marks = marksAfter[length] ?? '';
    const problem = cardNumberRules(options).judge(number);
    const mayBeTypo = digits.length > most && (usual.includes(length) || length === most);
    const canEnd = isOpen ? !isHard(marks) : !problem || mayBeTypo || isHard(marks);
    if (!canEnd || inner.some(isHard)) return [];

    const restKeys = keys.slice(length + inner.join('').length + marks.length);
    const rest = readRest(restKeys, options.securityCode !== 'hidden');
    if (!rest) return [];
    const beforeLast = inner.at(-1) ?? '';
    const { brand } = matchBrand(number, options.cardTypes);
    const expiry = expiryRules(today).judge(rest.expiry);
    const code = securityCodeRules(codeLengthsOf(brand), options).judge(rest.code);
    return [
      {
        ...rest,
        number,
        isOpen,
        isUsual: !isOpen && usual.includes(length),
        marks: marks.slice(marks.indexOf(RESUMED) + 1),
        strays: rest.strays + (isOpen ? marksAfter : inner).filter(isStray).length,
        isListed: brand?.lengths.includes(length) ?? true,
        mayLackDigit:
          rest.hasShortMonth &&
          Number(digits.slice(length - 1, length + 1)) <= 12 &&
          (isStray(beforeLast, length - 1) || beforeLast.includes(PAUSE)),
        isOutgrown: marksAfter.slice(length).join('').includes(RESUMED),
        isNumberWrong: isOpen ? isWrong(problem) : problem !== null,
        wrongInRest: [expiry, code].filter(isWrong).length,
        isExpiryValid: !expiry,
        isRestValid: !expiry && !code,
      },
    ];
  }

  const ended = marksAfter.flatMap((marks, length) =>
    lengths.includes(length) || isHard(marks) ? splitAt(length, false) : [],
  );
  const isFull = digits.length === most && ended.some(({ number }) => number === digits);
  return isFull ? ended : [...ended, ...splitAt(digits.length, true)];
}
