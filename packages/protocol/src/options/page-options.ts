import {
  BOOLEAN,
  isListOf,
  isRegExp,
  isString,
  oneOf,
  POSITIVE_INTEGER,
  recordOf,
  STRING,
  type Check,
} from './checks.js';
import type { OptionRule, OptionTable } from './option-table.js';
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

const PART: OptionRule = {
  check: recordOf(oneOf('masked', 'hidden', 'visible')),
  on: ['cardDisplay'],
};

export const LEFT_TO_THE_FRAME: OptionRule = {
  check: [(): boolean => true, ''],
  on: NUMBERS,
  isFixed: true,
};

/** Every option, as the SDK checks it. To save bytes it passes three on unread: not for a frame. */
export const PAGE_OPTIONS: Required<OptionTable> = {
  ...PLAIN_OPTIONS,
  layout: { check: oneOf('row', 'column', 'auto'), on: CARDS },
  stackAt: { check: POSITIVE_INTEGER, on: CARDS },
  autoAdvance: { check: BOOLEAN, on: ['card'] },
  securityCode: { check: oneOf('required', 'optional', 'hidden'), on: ['card'] },
  password: { check: BOOLEAN, on: ['text'] },
  transform: { check: TRANSFORM, on: ['text'] },
  tokenId: { check: STRING, on: ['cardDisplay'] },
  sessionAuthorizationUrl: { check: STRING, on: ['cardDisplay'] },
  number: PART,
  expiration: PART,
  cvc: PART,
  text: { check: STRING, on: ['copyButton'] },
  isLinked: { check: BOOLEAN, on: ['copyButton'] },

  enableCopy: { check: BOOLEAN, isFixed: true },
  mask: { check: MASK, on: ['text'], isFixed: true },
  validation: { check: [isRegExp, 'a RegExp'], on: ['text'], isFixed: true },
  showToggle: { check: BOOLEAN, on: ['cvv'], isFixed: true },
  cardTypes: LEFT_TO_THE_FRAME,
  binLookup: LEFT_TO_THE_FRAME,
  coBadge: LEFT_TO_THE_FRAME,
};
