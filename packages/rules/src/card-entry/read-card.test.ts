import { describe, expect, test } from 'vitest';
import { digitsOf } from '../text/digits.js';
import { readCard } from './read-card.js';
import { keysOfPastedCard, keysOfPastedRest } from './read-paste.js';

const contextWith = (options = {}) => ({ options, today: new Date(2027, 0) });

/** The three texts, with a bar after the one that has the focus. */
function shown(keys, options) {
  const { texts, focus } = readCard(keys, contextWith(options));
  const [number, ...rest] = texts;
  return [digitsOf(number), ...rest].map((text, at) => (at === focus ? `${text}|` : text));
}

const VISA = '4242424242424242';

// In the keys, a comma is a pause.
test.each([
  ['675964982648,08441230987', ['6759649826480844', '12/30', '987|']],
  ['675964982648,0844,987', ['675964982648', '08/44', '987|']],
  ['675964982648 0844\t1230\t987', ['6759649826480844', '12/30', '987|']],
  ['62000000000000051230123', ['6200000000000005', '12/30', '123|']],
  ['63040000000000001230123', ['6304000000000000', '12/30', '123|']],
  ['49176100000000000031230123', ['4917610000000000003', '12/30', '123|']],
  ['362272062716671230123', ['36227206271667', '12/30', '123|']],
  [`${VISA}330123`, [VISA, '03/30', '123|']],
  [`${VISA}1 30 123`, [VISA, '01/30', '123|']],
  [`${VISA}122030123`, [VISA, '12/30', '123|']],
])('%j ends as meant', (keys, texts) => {
  expect(shown(keys)).toEqual(texts);
});

test.each([
  ['a usual length moves on at once', VISA, [VISA, '|', '']],
  ['an unusual one waits', '675964982648', ['675964982648|', '', '']],
  ['until a pause', '675964982648,', ['675964982648', '|', '']],
  ['and gives way to the usual one', '675964982648,0844', ['6759649826480844', '|', '']],
  ['digits that are no month go back', `${VISA},00`, [`${VISA}00|`, '', '']],
  ['a number that the user returned to grows', `${VISA}<1`, [`${VISA}1|`, '', '']],
  ['unless it cannot', '5555555555554444<1', ['5555555555554444', '1|', '']],
  ['an expiry that is wrong keeps the focus', `${VISA}0124`, [VISA, '01/24|', '']],
  ['and passes on what follows it', `${VISA}1330123`, [VISA, '13/30', '123|']],
  ['so does a typo', '42424242424242411230123', ['4242424242424241', '12/30', '123|']],
  ['a digit too many stays', `${VISA}12301234`, [VISA, '12/30', '1234|']],
  ['a number that has ended stays', '4242|1230', ['4242', '12/30', '|']],
])('%s', (_, keys, texts) => {
  expect(shown(keys)).toEqual(texts);
});

describe('a card that is valid by chance is not taken', () => {
  test('on the way to one of the usual length', () => {
    expect(shown('6759649826480844123')).toEqual(['6759649826480844', '12/3|', '']);
  });

  test('when a typo and the first digit of the month pass the Luhn check', () => {
    expect(shown('35301113333000050330123')).toEqual(['3530111333300005', '03/30', '123|']);
  });

  test('when that digit stands in for one that was left out', () => {
    expect(shown('401288888888188 1230123')[0]).not.toBe('4012888888881881');
  });

  test('also if only a pause shows where the number ended', () => {
    expect(shown('477171069699139,07 27,677')[0]).not.toBe('4771710696991390');
    expect(shown('424242424242424,2330123')).toEqual([VISA, '03/30', '123|']);
  });

  test('when a digit too many in the code could begin a longer card', () => {
    const number = '4012888888881881';
    for (const rest of [',05 29,7377', '05297377', '05 29737777'])
      expect(shown(number + rest).slice(0, 2), rest).toEqual([number, '05/29']);
    expect(shown(`${number},0520973737`)).toEqual([`${number}052`, '09/73', '737|']);
  });

  test('when a long number and a month of one digit are also a shorter number', () => {
    const number = '4239793341615928800';
    expect(shown(`${number},6 30,384`)).toEqual([number, '06/30', '384|']);
    expect(shown(`${number}630384`)).toEqual([`${number}630384|`, '', '']);
  });

  test('when a card with no code is also a shorter one with a code', () => {
    const [number, options] = ['4454121023953372035', { securityCode: 'optional' }];
    expect(shown(`${number}0427`, options)).toEqual([`${number}0427|`, '', '']);
    expect(shown(`${number},0427`, options)).toEqual([number, '04/27', '|']);
  });

  test('when only acceptAnyNumber allows its length', () => {
    const number = '5578010353322100';
    expect(shown(`${number}932953`, { acceptAnyNumber: true })).toEqual([number, '09/32', '953|']);
  });

  test('when the keys are just as well another card', () => {
    const [fifteen, sixteen] = ['620000000000026', '6200000000000260'];
    expect(shown(`${sixteen}330123`)).toEqual([`${sixteen}330123|`, '', '']);
    expect(shown(`${sixteen},330123`)).toEqual([sixteen, '03/30', '123|']);
    expect(shown(`${fifteen},0330123`)).toEqual([fifteen, '03/30', '123|']);
  });
});

test('a Tab is awaited after a number or an expiry, and not after the whole card', () => {
  const awaits = (keys, options) => readCard(`${keys}\t`, contextWith(options)).awaitsMore;
  expect([VISA, `${VISA}1230`].map((keys) => awaits(keys))).toEqual([true, true]);
  expect(['4242', `${VISA}1`, `${VISA}1230123`].map((keys) => awaits(keys))).not.toContain(true);
  expect(awaits(`${VISA}1230`, { securityCode: 'hidden' })).toBe(false);
});

test('a card with no code ends at its expiry', () => {
  const number = '6703444444444449';
  expect(shown(`${number}1230`, { securityCode: 'optional' })).toEqual([number, '12/30', '|']);
  expect(shown(`${number}1230`, { securityCode: 'hidden' })).toEqual([number, '12/30|', '']);
  expect(shown(`${number} 1230 1`, { securityCode: 'hidden' })).toEqual([number, '12/301|', '']);
});

describe('a paste', () => {
  test.each([
    '4242 4242 4242 4242 12/30 123',
    '4242-4242-4242-4242|12|2030|123',
    `${VISA},1230,123\n`,
    `${VISA}\t2030-12\t123`,
    `${VISA}1230123`,
    `Card: ${VISA}\r\nExp: 12 / 30\r\nCVC: 123`,
    '٤٢٤٢'.repeat(4) + ' \u200f١٢/٣٠ ١٢٣',
  ])('of %j is spread', (text) => {
    expect(shown(keysOfPastedCard(text, contextWith()))).toEqual([VISA, '12/30', '123|']);
  });

  test.each(['4242 4242 4242 4242 121', '6759 6498 2648 0844', '3714 496353 98431'])(
    'of the number %j is not',
    (text) => {
      expect(shown(keysOfPastedCard(text, contextWith()))).toEqual([digitsOf(text), '|', '']);
    },
  );

  test.each(['4242 4242', `${VISA}330`, '424242424242424200612345'])('of %j is no card', (text) => {
    expect(keysOfPastedCard(text, contextWith())).toBeUndefined();
  });

  test('is spread without its code where the code is hidden', () => {
    const options = { securityCode: 'hidden' };
    for (const text of [`${VISA} 12/30 123`, `${VISA} 2030-12 123`, `${VISA} 12/2030`]) {
      const keys = keysOfPastedCard(text, contextWith(options));
      expect(shown(keys, options), text).toEqual([VISA, '12/30|', '']);
    }
  });

  test('in the expiry is spread only if it has a code', () => {
    const keysFor = (text) => keysOfPastedRest(VISA, text, contextWith());
    expect(shown(keysFor('12/30 123'))).toEqual([VISA, '12/30', '123|']);
    expect(['12/30', '2030-12', '122030'].map(keysFor)).toEqual([undefined, undefined, undefined]);
  });
});
