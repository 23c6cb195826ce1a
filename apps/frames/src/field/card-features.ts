import type { Features } from '@cloister/field';
import { CARD_INPUTS, findUnknownBrand } from '@cloister/rules';
import type { Extras } from '../extras/all-extras.js';
import { createBrandIcon, createCodeHint } from './icons.js';

/** What every document with card data has. */
export const cardFeatures = (extras: Extras): Omit<Features, 'optionTable'> => ({
  inputs: CARD_INPUTS,
  findProblem: findUnknownBrand,
  createBrandIcon: (field) => createBrandIcon(field, extras),
  createCodeHint: (field) => createCodeHint(field, extras),
});
