import { BIN_LOOKUP, CO_BADGE } from './bin-checks.js';
import { CARD_TYPES, readCardTypes } from './card-types-check.js';
import type { OptionTable } from './option-table.js';
import { LEFT_TO_THE_FRAME, PAGE_OPTIONS } from './page-options.js';

/** Every option with its check, for the documents other than `field`, and for the test kit. */
export const FULL_OPTIONS: OptionTable = {
  ...PAGE_OPTIONS,
  cardTypes: { ...LEFT_TO_THE_FRAME, check: CARD_TYPES, read: readCardTypes },
  binLookup: { ...LEFT_TO_THE_FRAME, check: BIN_LOOKUP },
  coBadge: { ...LEFT_TO_THE_FRAME, check: CO_BADGE },
};
