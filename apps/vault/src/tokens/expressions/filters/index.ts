import { selectOne } from '../json-path.js';
import { ALIAS_FILTERS } from './aliases.js';
import { CARD_FILTERS } from './cards.js';
import { CONVERSION_FILTERS } from './conversions.js';
import { ENCRYPTION_FILTERS } from './encryption.js';
import type { Filter } from './filter.js';
import { MASK_FILTERS } from './masks.js';

/** Our own filters. Each but `json` takes time in proportion to its input. */
export const FILTERS: Record<string, Filter> = {
  ...ALIAS_FILTERS,
  ...CARD_FILTERS,
  ...CONVERSION_FILTERS,
  ...ENCRYPTION_FILTERS,
  ...MASK_FILTERS,
  json: selectOne,
};
