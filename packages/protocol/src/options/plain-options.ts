import {
  BOOLEAN,
  isListOf,
  isString,
  oneOf,
  POSITIVE_INTEGER,
  recordOf,
  STRING,
  THEME_MODE,
  type Check,
} from './checks.js';
import type { OptionTable } from './option-table.js';
import { STYLE } from './style-check.js';

export const NUMBERS = ['cardNumber', 'card'] as const;
export const CARDS = ['card', 'cardDisplay'] as const;
const TEXTS = ['text', 'cardholderName'] as const;

const BRAND_NAMES: Check = [
  (value) => isListOf(value, isString) && value.length > 0,
  'a list of brands, such as ["visa"]',
];

export const MESSAGES = recordOf(STRING);

/** What the `field` document takes. Most forms load it, so it ships no other option's check. */
export const PLAIN_OPTIONS = {
  placeholder: { check: STRING },
  ariaLabel: { check: STRING },
  autoComplete: { check: STRING },
  value: { check: STRING },
  enterKeyHint: {
    check: oneOf('enter', 'done', 'go', 'next', 'previous', 'search', 'send'),
  },
  inputMode: {
    check: oneOf('none', 'text', 'decimal', 'numeric', 'tel', 'search', 'email', 'url'),
  },
  title: { check: STRING },
  disabled: { check: BOOLEAN },
  readOnly: { check: BOOLEAN },
  validateOnChange: { check: BOOLEAN },
  messages: { check: MESSAGES },
  style: { check: STYLE },
  themeMode: { check: THEME_MODE },
  iconPosition: { check: oneOf('left', 'right', 'none'), on: ['cardNumber', 'cvv', ...CARDS] },
  cardBrand: { check: STRING, on: ['cvv'] },

  targetId: { check: STRING, isFixed: true },
  required: { check: BOOLEAN, on: [...TEXTS, 'cvv'], isFixed: true },
  maxLength: { check: POSITIVE_INTEGER, on: TEXTS, isFixed: true },
  cardBrands: { check: BRAND_NAMES, on: NUMBERS, isFixed: true },
  skipLuhnValidation: { check: BOOLEAN, on: NUMBERS, isFixed: true },
  acceptAnyNumber: { check: BOOLEAN, on: NUMBERS, isFixed: true },
} satisfies OptionTable;
