import { DEFAULT_CARD_TYPES } from '../card/brands.js';
import { findBrand } from '../card/match-brand.js';
import type { FieldOptions } from './field-options.js';

/** Says what is wrong if an option names a brand that the field does not have. */
export function findUnknownBrand({
  cardBrand,
  cardBrands = [],
  cardTypes = DEFAULT_CARD_TYPES,
}: FieldOptions): string | undefined {
  // Code written for Basis Theory passes on `unknown` while the number has no brand.
  const names = cardBrand === undefined || cardBrand === 'unknown' ? cardBrands : [cardBrand];
  const unknown = names.find((name) => !findBrand(name, cardTypes));
  if (unknown === undefined) return undefined;
  return `"${unknown}" is not a card brand. Use one of: ${cardTypes.map(({ type }) => type).join(', ')}.`;
}
