import { DEFAULT_CARD_TYPES } from '@cloister/elements';

/** The brands that the package exports, by name: `american-express` is `AMERICAN_EXPRESS`. */
export const BRAND_CONSTANTS: ReadonlyMap<string, object> = new Map<string, object>([
  ['DEFAULT_CARD_TYPES', DEFAULT_CARD_TYPES],
  ...DEFAULT_CARD_TYPES.map(
    (brand) => [brand.type.toUpperCase().replaceAll('-', '_'), brand] as const,
  ),
]);
