import { expect, test } from 'vitest';
import { languageOf } from './language.js';
import { TRANSLATIONS } from './translations.js';

test.each([
  ['fr', 'fr'],
  ['pt-BR', 'pt'],
  ['DE_ch', 'de'],
  ['nl', 'en'],
  ['constructor', 'en'],
  [undefined, 'en'],
])('%j is %s', (tag, language) => {
  expect(languageOf(tag)).toBe(language);
});

test.each(Object.entries(TRANSLATIONS))('%s keeps the place for the label', (_, translation) => {
  const keys = Object.keys(translation).filter((key) => translation[key].includes('{label}'));
  expect(keys).toEqual(['frameTitle', 'copy']);
});
