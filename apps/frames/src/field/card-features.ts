import type { Features } from '@cloister/field';
import { CARD_INPUT_RULES, findUnknownBrand } from '@cloister/rules';
import { createBrandIcon } from './brand-icon.js';

/** What every document with card data has. */
export const CARD_FEATURES: Omit<Features, 'optionTable'> = {
  rules: CARD_INPUT_RULES,
  findProblem: findUnknownBrand,
  createBrandIcon,
};
