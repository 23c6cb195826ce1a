import { BIN_LOOKUP, CO_BADGE } from './bin-checks.js';
import { CARD_TYPES, readCardTypes } from './card-types-check.js';
import { readCardValue } from './card-value.js';
import { isIntegerIn, isListOf, isString, STRING, type Check } from './checks.js';
import type { OptionTable } from './option-table.js';
import { PAGE_OPTIONS } from './page-options.js';

const COUNTRIES: Check = [
  (value: unknown): boolean => isListOf(value, isString) && value.length > 0,
  'a list of countries, such as ["DE", "AT"]',
];
const DAY: Check = [isString, 'a string, such as "1990-04-23"'];
const PIN_LENGTH: Check = [
  (value: unknown): boolean => isIntegerIn(value, 4, 12),
  'a number from 4 to 12',
];

const readCountries = (value: unknown): unknown =>
  isListOf(value, isString) ? value.map((code) => String(code).trim().toUpperCase()) : value;

/** Every option with its check, for the documents other than `field`, and for the test kit. */
export const FULL_OPTIONS: OptionTable = {
  ...PAGE_OPTIONS,
  value: {
    ...PAGE_OPTIONS.value,
    read: (value) => readCardValue(PAGE_OPTIONS.value.read?.(value)),
  },
  cardTypes: { ...PAGE_OPTIONS.cardTypes, check: CARD_TYPES, read: readCardTypes },
  binLookup: { ...PAGE_OPTIONS.binLookup, check: BIN_LOOKUP },
  coBadge: { ...PAGE_OPTIONS.coBadge, check: CO_BADGE },
  countries: { ...PAGE_OPTIONS.countries, check: COUNTRIES, read: readCountries },
  confirms: { ...PAGE_OPTIONS.confirms, check: STRING },
  format: { ...PAGE_OPTIONS.format, check: STRING },
  min: { ...PAGE_OPTIONS.min, check: DAY },
  max: { ...PAGE_OPTIONS.max, check: DAY },
  length: { ...PAGE_OPTIONS.length, check: PIN_LENGTH },
};
