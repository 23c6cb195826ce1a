import { expect, test } from 'vitest';
import { findMistake } from './misspelt.js';
import { FIELD_OPTIONS } from './tables.js';

const OPTIONS = Object.keys(FIELD_OPTIONS);

test.each([
  ['icon-postion', 'icon-position'],
  ['card_brands', 'card-brands'],
  ['requried', 'required'],
  ['aria-lable', 'aria-label'],
  ['plaecholdr', 'placeholder'],
  ['maks', 'mask'],
  ['minlength', 'validation'],
])('%s is taken for %s', (attribute, meant) => {
  expect(findMistake(attribute, OPTIONS)).toContain(`"${meant}"`);
});

test.each(['class', 'style', 'aria-level', ':value', 'x-mask', 'v-mask', 'data-cy', 'tabindex'])(
  '%s is left alone',
  (attribute) => expect(findMistake(attribute, OPTIONS)).toBeUndefined(),
);
