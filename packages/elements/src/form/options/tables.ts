import type { FieldOptions, TokenOptions } from '../types/options.js';
import {
  FLAG,
  FLAG_OR_JSON,
  JSON_VALUE,
  MASK,
  PATTERN,
  TEXT,
  TEXT_OR_JSON,
  TRANSFORM,
  WHOLE_NUMBER,
  type Reader,
} from './read-text.js';

/** How each option of a tag is read from text, by the name of its property. */
export type OptionTable = Record<string, Reader>;

/** An option that the SDK gains does not compile until it has a row here. */
export const FIELD_OPTIONS: Record<keyof FieldOptions, Reader> = {
  dataKey: TEXT,
  targetId: TEXT,
  title: TEXT,
  placeholder: TEXT_OR_JSON,
  ariaLabel: TEXT_OR_JSON,
  autoComplete: TEXT_OR_JSON,
  enterKeyHint: TEXT_OR_JSON,
  value: TEXT_OR_JSON,
  inputMode: TEXT,
  readOnly: FLAG,
  required: FLAG,
  validateOnChange: FLAG,
  enableCopy: FLAG,
  showToggle: FLAG,
  fieldStyle: JSON_VALUE,
  themeMode: TEXT,
  messages: JSON_VALUE,
  iconPosition: TEXT,

  layout: TEXT,
  stackAt: WHOLE_NUMBER,
  autoAdvance: FLAG,
  securityCode: TEXT,
  cardBrand: TEXT,
  cardBrands: JSON_VALUE,
  cardTypes: JSON_VALUE,
  skipLuhnValidation: FLAG,
  acceptAnyNumber: FLAG,
  binLookup: FLAG_OR_JSON,
  coBadge: JSON_VALUE,

  password: FLAG,
  maxLength: WHOLE_NUMBER,
  mask: MASK,
  validation: PATTERN,
  transform: TRANSFORM,

  countries: JSON_VALUE,
  confirms: TEXT,
  format: TEXT,
  min: TEXT,
  max: TEXT,
  length: WHOLE_NUMBER,
};

export const TOKEN_OPTIONS: Record<keyof TokenOptions, Reader> = {
  optional: FLAG,
  intent: FLAG,
  metadata: JSON_VALUE,
  request: JSON_VALUE,

  publicKey: TEXT,
  url: TEXT,
  timeoutMs: WHOLE_NUMBER,
  language: TEXT,
  direction: TEXT,
  theme: JSON_VALUE,
  darkTheme: JSON_VALUE,
  themeMode: TEXT,
  messages: JSON_VALUE,
  debug: FLAG,
};
