import { CARD_TYPES } from './card-types-check.js';
import {
  BOOLEAN,
  findValueProblem,
  isListOf,
  isRegExp,
  isString,
  oneOf,
  POSITIVE_INTEGER,
  recordOf,
  STRING,
  THEME_MODE,
  type Check,
} from './checks.js';
import type { ElementKind, FrameOptions } from './frame-options.js';
import { STYLE } from './style-check.js';

export const ELEMENT_KINDS: readonly ElementKind[] = [
  'cardNumber',
  'expiry',
  'cvv',
  'text',
  'cardholderName',
  'card',
  'cardDisplay',
  'copyButton',
];

interface OptionRule {
  check: Check;
  /** The types that take the option. Without it, all do. */
  on?: readonly ElementKind[];
  /** Changing it on a filled field could test the value, or would have no clear meaning. */
  isFixed?: true;
  /** A `card` takes an object with a value for each input, as well or instead. */
  perInput?: 'also' | 'only';
}

const NUMBERS = ['cardNumber', 'card'] as const;
const CARDS = ['card', 'cardDisplay'] as const;
const TEXTS = ['text', 'cardholderName'] as const;

const MASK: Check = [
  (value) => isListOf(value, (entry) => isString(entry) || isRegExp(entry)) && value.some(isRegExp),
  'a list of strings and at least one RegExp',
];
const TRANSFORM: Check = [
  (value) =>
    isRegExp(value) ||
    (Array.isArray(value) && value.length <= 2 && isRegExp(value[0]) && isString(value[1] ?? '')),
  'a RegExp, [RegExp] or [RegExp, string]',
];
const BRAND_NAMES: Check = [
  (value) => isListOf(value, isString) && value.length > 0,
  'a list of brands, such as ["visa"]',
];

const PART: OptionRule = {
  check: recordOf(oneOf('masked', 'hidden', 'visible')),
  on: ['cardDisplay'],
};

export const MESSAGES = recordOf(STRING);

const OPTIONS: Record<keyof FrameOptions, OptionRule> = {
  placeholder: { check: STRING, perInput: 'only' },
  ariaLabel: { check: STRING, perInput: 'also' },
  autoComplete: { check: STRING, perInput: 'also' },
  value: { check: STRING, perInput: 'only' },
  enterKeyHint: {
    check: oneOf('enter', 'done', 'go', 'next', 'previous', 'search', 'send'),
    perInput: 'also',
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
  iconPosition: { check: oneOf('left', 'right', 'none'), on: ['cardNumber', ...CARDS] },
  layout: { check: oneOf('row', 'column', 'auto'), on: CARDS },
  stackAt: { check: POSITIVE_INTEGER, on: CARDS },
  cardBrand: { check: STRING, on: ['cvv'] },
  password: { check: BOOLEAN, on: ['text'] },
  transform: { check: TRANSFORM, on: ['text'] },
  tokenId: { check: STRING, on: ['cardDisplay'] },
  sessionAuthorizationUrl: { check: STRING, on: ['cardDisplay'] },
  number: PART,
  expiration: PART,
  cvc: PART,
  text: { check: STRING, on: ['copyButton'] },
  isLinked: { check: BOOLEAN, on: ['copyButton'] },

  targetId: { check: STRING, isFixed: true },
  enableCopy: { check: BOOLEAN, isFixed: true },
  mask: { check: MASK, on: ['text'], isFixed: true },
  validation: { check: [isRegExp, 'a RegExp'], on: ['text'], isFixed: true },
  required: { check: BOOLEAN, on: TEXTS, isFixed: true },
  maxLength: { check: POSITIVE_INTEGER, on: TEXTS, isFixed: true },
  cardTypes: { check: CARD_TYPES, on: NUMBERS, isFixed: true },
  cardBrands: { check: BRAND_NAMES, on: NUMBERS, isFixed: true },
  skipLuhnValidation: { check: BOOLEAN, on: NUMBERS, isFixed: true },
  showToggle: { check: BOOLEAN, on: ['cvv'], isFixed: true },
};

function ruleFor(type: ElementKind, name: string): OptionRule | undefined {
  const rule = Object.hasOwn(OPTIONS, name) ? OPTIONS[name as keyof FrameOptions] : undefined;
  return rule?.on?.includes(type) === false ? undefined : rule;
}

export type CheckedOptions = { options: FrameOptions; unknown: string[] } | { problem: string };

/**
 * Checks the options of a new field, or changes to the `current` options of an existing one. The
 * SDK does so for a quick error; the frame does so again because the page need not use the SDK.
 */
export function checkOptions(
  type: ElementKind,
  given: Record<string, unknown>,
  current?: FrameOptions,
): CheckedOptions {
  const options: Record<string, unknown> = {};
  const unknown: string[] = [];
  for (const [name, value] of Object.entries(given)) {
    const rule = ruleFor(type, name);
    if (!rule) {
      unknown.push(name);
      continue;
    }
    if (current && rule.isFixed) {
      return {
        problem: `Option "${name}" is fixed at creation. Create a new element to change it.`,
      };
    }
    const isPerInput =
      type === 'card' && (typeof value === 'object' ? rule.perInput : rule.perInput === 'only');
    const problem = findValueProblem(name, value, isPerInput ? recordOf(rule.check) : rule.check);
    if (problem) return { problem };
    options[name] = value;
  }

  const { mask, password } = { ...current, ...options };
  if (mask && password)
    return { problem: 'Options "mask" and "password" cannot be combined. Remove one.' };
  return { options, unknown };
}
