import type { Features } from '@cloister/field';
import { CARD_INPUT_RULES, findUnknownBrand } from '@cloister/rules';
import type { Extras } from '../extras/all-extras.js';
import { createBrandIcon, createCodeHint } from './icons.js';

/** What every document with card data has. */
export const cardFeatures = (extras: Extras): Omit<Features, 'optionTable'> => ({
  rules: CARD_INPUT_RULES,
  findProblem: findUnknownBrand,
  createBrandIcon: (field) => createBrandIcon(field, extras),
  createCodeHint: (field) => createCodeHint(field, extras),
});
