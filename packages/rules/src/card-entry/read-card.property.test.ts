import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { passesLuhn } from '../card/luhn.js';
import { BRAND_LENGTHS, cardsOf } from '../test-support/cards.js';
import { createField } from '../test-support/typist.js';
import { digitsOf } from '../text/digits.js';
import { PAUSE, SEPARATOR, TAB } from './keys.js';
import { readCard } from './read-card.js';

const SEEDED = { seed: 7812, numRuns: 300 };
const context = { options: {}, today: new Date(2027, 0) };
const between = fc.constantFrom('', '', PAUSE, SEPARATOR, TAB);

/** How a shopper types: what they put between the parts, and after which keys they pause. */
const habits = fc.record({
  afterNumber: between,
  afterExpiry: between,
  afterMonth: fc.constantFrom('', SEPARATOR),
  isGrouped: fc.boolean(),
  century: fc.constantFrom('', '', '20'),
  dropsZero: fc.constantFrom(false, false, true),
  pauses: fc.oneof(fc.constant([]), fc.array(fc.nat(34)), fc.constant([...Array(35).keys()])),
});

const isShort = ({ month }, { dropsZero, afterMonth }) =>
  dropsZero && (afterMonth ? /^0/ : /^0[2-9]/).test(month);

function keysFor(card, habit) {
  const keys = [
    habit.isGrouped ? card.number.replace(/.{4}(?!$)/g, '$& ') : card.number,
    habit.afterNumber,
    isShort(card, habit) ? card.month[1] : card.month,
    habit.afterMonth + habit.century + card.year,
    habit.afterExpiry + card.code,
  ].join('');
  return [...keys].map((key, at) => (habit.pauses.includes(at) ? key + PAUSE : key)).join('');
}

/** How much the number of another card with the same digits is longer, or 0 if there is none. */
function twinOf({ brand }, card, habit) {
  if (habit.afterNumber === SEPARATOR || habit.afterNumber === TAB) return 0;
  const fits = (number) => brand.lengths.includes(number.length) && passesLuhn(number);
  if (!isShort(card, habit))
    return Number(
      /^(0[2-9]|12|[01]1 )/.test(card.month + habit.afterMonth) &&
        fits(card.number + card.month[0]),
    );
  const month = card.number.at(-1) + card.month[1];
  // The 16 digits before the last of 17 may be a number with a typo.
  return -Number(
    Number(month) <= 12 && (fits(card.number.slice(0, -1)) || card.number.length === 17),
  );
}

function outcomeOf(keys, { number, month, year, code }) {
  const [cardNumber, expiryDate, cvc] = readCard(keys, context).texts;
  if ([digitsOf(cardNumber), expiryDate, cvc].join() === [number, `${month}/${year}`, code].join())
    return 'as meant';
  const { isValid } = createField('card', { value: { cardNumber, expiryDate, cvc } }).state;
  return isValid ? 'another card' : 'flagged';
}

describe.each(BRAND_LENGTHS)('$brand.type of $length digits', (kind) => {
  const isUsual = kind.length === 16 || kind.brand.lengths.length === 1;

  test('ends as meant, or flagged if it is unusual and has no break', () => {
    const property = fc.property(cardsOf(kind), habits, (card, habit) => {
      const keys = keysFor(card, habit);
      const isPlain = isUsual && !isShort(card, habit) && !habit.century;
      // A pause before its last digit makes it look like a number that lacks one.
      const mayLackDigit =
        isShort(card, habit) &&
        Number(card.number.at(-1) + card.month[1]) <= 12 &&
        keys.split(/\d/)[kind.length - 1] !== '';
      fc.pre(isPlain || !(twinOf(kind, card, habit) || mayLackDigit));
      const allowed = isUsual || /\d\D+\d/.test(keys) ? ['as meant'] : ['as meant', 'flagged'];
      expect(allowed, JSON.stringify(keys)).toContain(outcomeOf(keys, card));
    });
    fc.assert(property, SEEDED);
  });

  test('is not taken for a twin, unless that is a plain card or a pause points to it', () => {
    const property = fc.property(cardsOf(kind), habits, (card, given) => {
      const habit = { ...given, pauses: [], isGrouped: false };
      const twin = twinOf(kind, card, habit);
      const hasPlainTwin =
        twin === -1 &&
        (kind.length === 17 || (kind.length === 15 && kind.brand.type === 'diners-club'));
      if (!hasPlainTwin)
        expect(outcomeOf(keysFor(card, habit), card), keysFor(card, habit)).not.toBe(
          'another card',
        );
    });
    fc.assert(property, SEEDED);
  });

  test('is flagged as it stands when its code has a digit too many', () => {
    const property = fc.property(cardsOf(kind), between, (card, mark) => {
      const { number, month, year, code } = card;
      const keys = [number, `${month} ${year}`, `${code}7`].join(isUsual ? mark : SEPARATOR);
      const [, ...rest] = readCard(keys, context).texts;
      expect(rest, keys).toEqual([`${month}/${year}`, `${code}7`]);
    });
    fc.assert(property, { ...SEEDED, numRuns: 50 });
  });

  test('keeps every digit, in order, after every key', () => {
    const property = fc.property(cardsOf(kind), habits, (card, habit) => {
      const keys = keysFor(card, { ...habit, century: '', dropsZero: false });
      for (let count = 1; count <= keys.length; count++) {
        // An expiry may add a zero to its month, and drop the 20 of its year.
        const bare = (text) => digitsOf(text).replace(/[02]/g, '');
        const typed = keys.slice(0, count);
        expect(bare(readCard(typed, context).texts.join(''))).toBe(bare(typed));
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 20 });
  });
});

// No reading can be right for both twins, so it takes a break at the number's end to tell them apart.
test('a number of 15 digits is not taken for its twin of 16, nor the reverse', () => {
  const kinds = BRAND_LENGTHS.filter(({ brand }) => brand.type === 'unionpay');
  const fifteen = cardsOf(kinds.find(({ length }) => length === 15))
    .map((card) => ({ ...card, month: '03' }))
    .filter(({ number }) => passesLuhn(`${number}0`));
  const property = fc.property(fifteen, (card) => {
    const twin = { ...card, number: `${card.number}0` };
    const rest = `3${card.year}${card.code}`;
    expect(outcomeOf(twin.number + rest, card)).toBe('flagged');
    expect(outcomeOf(`${card.number}${PAUSE}0${rest}`, card)).toBe('as meant');
    expect(outcomeOf(twin.number + PAUSE + rest, twin)).toBe('as meant');
  });
  fc.assert(property, { ...SEEDED, numRuns: 50 });
});
