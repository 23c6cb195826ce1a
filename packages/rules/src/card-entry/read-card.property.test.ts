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

/** Whether the same digits are also another card: one whose number has a digit more or fewer. */
function hasTwin({ brand }, card, habit) {
  if (habit.afterNumber === SEPARATOR || habit.afterNumber === TAB) return false;
  const fits = (number) => brand.lengths.includes(number.length) && passesLuhn(number);
  if (!isShort(card, habit)) return card.number.length === 15 && fits(card.number + card.month[0]);
  const month = card.number.at(-1) + card.month[1];
  // The 16 digits before the last of 17 may be a number with a typo.
  return Number(month) <= 12 && (fits(card.number.slice(0, -1)) || card.number.length === 17);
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
      fc.pre(!hasTwin(kind, card, habit));
      const allowed = isUsual || /\d\D+\d/.test(keys) ? ['as meant'] : ['as meant', 'flagged'];
      expect(allowed, JSON.stringify(keys)).toContain(outcomeOf(keys, card));
    });
    fc.assert(property, SEEDED);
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

// No reading can be right for both twins. A break at the number's end tells them apart, and without
// one the usual length wins only if its month has two digits.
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
