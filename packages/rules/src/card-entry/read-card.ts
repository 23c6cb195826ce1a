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

/** In how many ways a complete card is unlike most. One with none is plain. */
const odditiesOf = ({ isUsual, hasShortMonth, hasCentury, code }: Split): number =>
  [!isUsual, hasShortMonth, hasCentury, code === ''].filter(Boolean).length;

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
  if (card.mayLackDigit) return true;
  if (card.isUsual) return false;
  const isUnbroken = !/\d\D+\d/.test(keys) || card.code === '';
  return splits.some(
    (rival) =>
      rival.isUsual &&
      (rival.isRestValid
        ? rival.isNumberWrong && odditiesOf(rival) < odditiesOf(card)
        : isUnbroken && faultsOf(rival) === 0),
  );
}

/** Whether `rival`, which has a slip after its number, explains the keys better than `split`. */
function isSlipLikelier(rival: Split, split: Split): boolean {
  if (rival.isNumberWrong || rival.wrongInRest === 0) return false;
  if (rival.strays !== split.strays)
    return rival.strays < split.strays && (rival.isUsual || rival.isExpiryValid);
  // The digits may yet become a longer card, which takes over once it is complete.
  const isShorter = rival.number.length < split.number.length;
  return (
    rival.isUsual && rival.isExpiryValid && isShorter && !hasBreak(split) && !isComplete(split)
  );
}

/** Decides among complete cards with the same digits, if the keys give a reason to. */
function chooseTwin(cards: Split[]): Split | undefined {
  const plain = cards.find((card) => odditiesOf(card) === 0);
  // A pause within a plain card's month is far more common than a long number before a short month.
  if (plain && cards.every((card) => card === plain || card.hasShortMonth)) return plain;
  const [best, rival] = least(cards.filter(hasBreak), odditiesOf);
  return rival ? undefined : best;
}

/** Gives nothing if the keys are two different cards, with as much to be said for each. */
function choose(splits: Split[]): Split | undefined {
  const likely = splits.filter((split) => !splits.some((rival) => isSlipLikelier(rival, split)));
  const soundest = least(likely, faultsOf, ({ strays }) => strays);
  const cards = least(soundest.filter(isComplete), ({ isListed }) => Number(!isListed));
  if (cards.length === 0)
    return least(
      soundest,
      (split) => -likelihoodOf(split),
      ({ number }) => -number.length,
    )[0];
  return cards.length === 1 ? cards[0] : chooseTwin(cards);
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
