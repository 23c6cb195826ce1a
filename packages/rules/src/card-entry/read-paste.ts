import { cardNumberRules } from '../input/card-number.js';
import { expiryRules } from '../input/expiry.js';
import { digitsOf } from '../text/digits.js';
import { keysOf, NUMBER_END, SEPARATOR, type Keys } from './keys.js';
import { readCard } from './read-card.js';
import type { CardContext } from './splits.js';

const MOST_NUMBER_DIGITS = 19;

const isNumber = (text: string, { options }: CardContext): boolean =>
  !cardNumberRules(options).judge(text);

/** The keys, with a date such as `2030-12` turned round where that makes it a valid one. */
function withMonthFirst(keys: Keys, context: CardContext): Keys {
  const turned = keys.replace(/\b(20\d\d) (\d\d?)(?=( \d{3,4})?$)/, '$2 $1');
  const hasValidDate = (spelling: Keys): boolean =>
    !expiryRules(context.today).judge(readCard(spelling, context).texts[1]);
  return !hasValidDate(keys) && hasValidDate(turned) ? turned : keys;
}

/** Whether the keys hold a date, expired or not, and then a code of one of these lengths. */
function hasDateAndCode(keys: Keys, context: CardContext, codeLengths: number[]): boolean {
  const [, expiry, code] = readCard(keys, context).texts;
  return /^(0[1-9]|1[0-2])\/\d\d$/.test(expiry) && codeLengths.includes(code.length);
}

/** The keys for text that replaces a card's number, if it is a number, alone or with more parts. */
export function keysOfPastedCard(text: string, context: CardContext): Keys | undefined {
  if (context.options.securityCode === 'hidden') return keysWithoutCode(text, context);
  const keys = withMonthFirst(keysOf(text).trim(), context);
  const digits = digitsOf(text);
  const isLaidOutAsNumber =
    digits.length <= MOST_NUMBER_DIGITS && /^(\d{4} ?)*\d*$/.test(keys) && !text.includes('/');
  // Without separators, only a valid number shows where the date starts.
  const hasParts = keys.includes(SEPARATOR) || isNumber(readCard(keys, context).texts[0], context);
  if (!isLaidOutAsNumber && hasParts && hasDateAndCode(keys, context, [0, 3, 4])) return keys;
  return isNumber(digits, context) ? digits + NUMBER_END : undefined;
}

/** A form that asks for no code takes the number and the date of a whole card. */
function keysWithoutCode(text: string, { options, today }: CardContext): Keys | undefined {
  const context: CardContext = { options: { ...options, securityCode: 'optional' }, today };
  const keys = keysOfPastedCard(text, context);
  if (keys === undefined) return undefined;
  const [number, expiry, code] = readCard(keys, context).texts;
  return code === '' ? keys : digitsOf(number) + NUMBER_END + keysOf(expiry);
}

/** The keys for text that replaces a card's expiry, if it is a date followed by a code. */
export function keysOfPastedRest(
  number: string,
  text: string,
  context: CardContext,
): Keys | undefined {
  // Six digits are a date by themselves, as in `122030`.
  if (digitsOf(text).length <= 6 && !/\D\d{3}\s*$/.test(text)) return undefined;
  const keys = withMonthFirst(digitsOf(number) + NUMBER_END + keysOf(text).trim(), context);
  return hasDateAndCode(keys, context, [3, 4]) ? keys : undefined;
}
