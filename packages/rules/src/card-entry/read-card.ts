import { cardNumberRules } from '../input/card-number.js';
import { NUMBER_END, type Keys } from './keys.js';
import { splitsOf, type CardContext, type Split } from './splits.js';

/** What a `card` shows after some keys. */
export interface CardReading {
  texts: [number: string, expiry: string, code: string];
  /** The index of the input that the next digit is most likely for. */
  focus: number;
  /** Some sound split of the keys expects another digit. */
  awaitsMore: boolean;
  /** The keys have no other sound split. */
  isCertain: boolean;
}

const faultsOf = (split: Split): number => Number(split.isNumberWrong) + split.wrongInRest;
const isComplete = (split: Split): boolean => !split.isNumberWrong && split.isRestValid;
const hasBreak = (split: Split): boolean => split.marks !== '';

/** In how many ways a complete card is unlike most. */
const odditiesOf = ({ isUsual, hasShortMonth, code }: Split): number =>
  Number(!isUsual) + Number(hasShortMonth) + Number(code === '');

/** How likely an unfinished split is. Typing on in the number beats an end that nothing suggests. */
const likelihoodOf = (split: Split): number =>
  split.isOpen ? 0.5 : Number(split.isUsual && !split.isOutgrown) + Number(hasBreak(split));

/** The splits with the least of the first measure, among those the least of the next, and so on. */
function least(splits: Split[], ...measures: ((split: Split) => number)[]): Split[] {
  return measures.reduce((kept, measure) => {
    const lowest = Math.min(...kept.map(measure));
    return kept.filter((split) => measure(split) === lowest);
  }, splits);
}

/** One run of digits in ten passes the Luhn check by chance. Is this card likely to be such a one? */
function isChance(card: Split, splits: Split[], keys: Keys): boolean {
  if (!isComplete(card) || hasBreak(card)) return false;
  // A number that lacks a digit has borrowed the first of the month.
  if (card.hasShortMonth && card.endsAfterStray) return true;
  if (card.isUsual) return false;
  const isUnbroken = !/\d\D+\d/.test(keys) || card.code === '';
  return splits.some(
    (rival) =>
      rival.isUsual &&
      (rival.isRestValid
        ? odditiesOf(rival) < odditiesOf(card)
        : isUnbroken && faultsOf(rival) === 0),
  );
}

/** Gives nothing if the keys are two different cards, with as much to be said for each. */
function choose(splits: Split[]): Split | undefined {
  const soundest = least(splits, faultsOf, ({ strays }) => strays);
  const cards = soundest.filter(isComplete);
  if (cards.length === 0)
    return least(
      soundest,
      (split) => -likelihoodOf(split),
      ({ number }) => -number.length,
    )[0];
  const [best, rival] = least(cards, odditiesOf, (split) => Number(!hasBreak(split)));
  return rival ? undefined : best;
}

function focusOf(split: Split | undefined, { options }: CardContext): number {
  if (!split || split.isOpen) return 0;
  const isInCode = split.isExpiryValid || split.code !== '';
  return isInCode && options.securityCode !== 'hidden' ? 2 : 1;
}

/**
 * Shares a card's keys among its three inputs. Where the number ends often shows only later, so
 * each call weighs every split afresh, and no earlier guess binds it. Every digit is kept: if no
 * split can be told from its rivals, all stay in the number, which is then not valid.
 */
export function readCard(keys: Keys, context: CardContext): CardReading {
  const all = splitsOf(keys, context);
  const splits = all.filter((split) => !isChance(split, all, keys));
  const best = choose(splits);
  const { number = keys.replace(/\D/g, ''), expiry = '', code = '' } = best ?? {};
  const { text } = cardNumberRules(context.options).format({
    previous: '',
    text: number,
    caret: 0,
    kind: 'replace',
  });
  const sound = splits.filter(
    (split) => split.wrongInRest === 0 && (!split.isNumberWrong || keys.includes(NUMBER_END)),
  );
  return {
    texts: [text, expiry, code],
    focus: focusOf(best, context),
    awaitsMore: sound.some(({ isClosed }) => !isClosed),
    isCertain: sound.length <= 1,
  };
}
