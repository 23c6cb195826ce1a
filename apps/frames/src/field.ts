import { linkCardInputs } from '@cloister/field';
import { CARD_INPUT_RULES, findUnknownBrand } from '@cloister/rules';
import { createBrandIcon } from './field/brand-icon.js';
import { serveField } from './field/serve-field.js';

serveField({
  rules: CARD_INPUT_RULES,
  findProblem: findUnknownBrand,
  createBrandIcon,
  linkCardInputs,
});
