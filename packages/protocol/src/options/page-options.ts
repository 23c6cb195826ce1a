import {
  BOOLEAN,
  isListOf,
  isPlainObject,
  isRegExp,
  isString,
  oneOf,
  POSITIVE_INTEGER,
  recordOf,
  STRING,
  type Check,
} from './checks.js';
import type { ElementKind } from './frame-options.js';
import { PERSONAL_KINDS, type OptionRule, type OptionTable } from './option-table.js';
import { CARDS, NUMBERS, PLAIN_OPTIONS } from './plain-options.js';

const MASK: Check = [
  (value: unknown): boolean =>
    isListOf(value, (entry) => isString(entry) || isRegExp(entry)) && value.some(isRegExp),
  'a list of strings and at least one RegExp',
];
const TRANSFORM: Check = [
  (value: unknown): boolean =>
    isRegExp(value) ||
    (Array.isArray(value) && value.length <= 2 && isRegExp(value[0]) && isString(value[1] ?? '')),
  'a RegExp, [RegExp] or [RegExp, string]',
];

/** A larger number has lost digits already. */
const STRING_OR_NUMBER: Check = [
  (value: unknown): boolean => isString(value) || Number.isSafeInteger(value),
  'a string or a whole number',
];

function alsoPerInput(check: Check): OptionRule {
  const [isEach, each] = recordOf(check);
  return {
    check,
    onCard: [(value) => check[0](value) || isEach(value), `${check[1]}, or ${each}`],
  };
}

/** Basis Theory takes an expiry as `{ month, year }`. A year alone would be read as the month. */
function readExpiry(value: unknown): unknown {
  if (!isPlainObject(value) || !('month' in value)) return value;
  return value.month ? [value.month, value.year].join('/') : '';
}

const PART: OptionRule = {
  check: recordOf(oneOf('masked', 'hidden', 'visible')),
  on: ['cardDisplay'],
};

export const LEFT_TO_THE_FRAME: Check = [(): boolean => true, ''];

const unread = (...on: ElementKind[]): OptionRule => ({
  check: LEFT_TO_THE_FRAME,
  on,
  isFixed: true,
});

/** Every option, as the SDK checks it. To save bytes it passes some on unread: not for a frame. */
export const PAGE_OPTIONS: Required<OptionTable> = {
  ...PLAIN_OPTIONS,
  placeholder: { check: STRING, onCard: recordOf(STRING) },
  ariaLabel: alsoPerInput(STRING),
  autoComplete: alsoPerInput(STRING),
  enterKeyHint: alsoPerInput(PLAIN_OPTIONS.enterKeyHint.check),
  value: { check: STRING, read: readExpiry, onCard: recordOf(STRING_OR_NUMBER) },
  layout: { check: oneOf('row', 'column', 'auto'), on: CARDS },
  stackAt: { check: POSITIVE_INTEGER, on: CARDS },
  autoAdvance: { check: BOOLEAN, on: ['card'] },
  securityCode: { check: oneOf('required', 'optional', 'hidden'), on: ['card'] },
  password: {
    check: BOOLEAN,
    on: ['text'],
    findClash: ({ mask, password }) =>
      mask && password
        ? 'Options "mask" and "password" cannot be combined. Remove one.'
        : undefined,
  },
  transform: { check: TRANSFORM, on: ['text'] },
  tokenId: { check: STRING, on: ['cardDisplay'] },
  sessionAuthorizationUrl: { check: STRING, on: ['cardDisplay'] },
  number: PART,
  expiration: PART,
  cvc: PART,
  text: { check: STRING, on: ['copyButton'] },
  allowClipboard: { check: BOOLEAN, on: ['copyButton'] },
  isLinked: { check: BOOLEAN, on: ['copyButton'] },

  enableCopy: { check: BOOLEAN, isFixed: true },
  mask: { check: MASK, on: ['text'], isFixed: true },
  validation: { check: [isRegExp, 'a RegExp'], on: ['text'], isFixed: true },
  showToggle: { check: BOOLEAN, on: ['cvv', 'ssn', 'pin'], isFixed: true },
  required: { ...PLAIN_OPTIONS.required, on: [...PLAIN_OPTIONS.required.on, ...PERSONAL_KINDS] },
  cardTypes: unread(...NUMBERS),
  binLookup: unread(...NUMBERS),
  coBadge: unread(...NUMBERS),
  countries: unread('iban'),
  confirms: unread('accountNumber'),
  format: unread('date'),
  min: unread('date'),
  max: unread('date'),
  length: unread('pin'),
};
