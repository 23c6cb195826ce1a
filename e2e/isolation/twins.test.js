import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createField } from '../../packages/rules/src/test-support/typist.ts';
import { essenceOf, twins } from './twins.js';
import { EVERY_LENGTH, probing } from './worst-options.js';

/** The state after each key, and after the blur that the page forces upon it. */
function statesWhileTyping(card, options, binLength) {
  const field = createField('card', options, binLength);
  return field.inputs.flatMap((input) =>
    [...card[input.kind]].flatMap((key) => {
      const text = input.text + key;
      field.edit(input, { text, caret: text.length }, 'type');
      const typed = field.state;
      field.showProblems();
      return [typed, field.state];
    }),
  );
}

test('two cards that differ in hidden digits and code go through the same states', () => {
  const optionsFor = fc.constantFrom(
    () => ({}),
    () => EVERY_LENGTH,
    () => ({ ...EVERY_LENGTH, skipLuhnValidation: false }),
    ({ cardNumber }) => probing(cardNumber.slice(0, 6)),
  );
  fc.assert(
    fc.property(twins, optionsFor, fc.constantFrom(6, 8), (cards, optionsOf, binLength) => {
      const [one, other] = cards.map((it) => statesWhileTyping(it, optionsOf(it), binLength));
      expect(one.at(-1).last4).toBe(cards[0].cardNumber.slice(-4));
      expect(essenceOf(other)).toEqual(essenceOf(one));
    }),
    { seed: 7812, numRuns: 100 },
  );
});
