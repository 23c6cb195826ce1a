import { DEFAULT_CARD_TYPES, type ElementTypeMap, type FixedOption } from '@cloister/elements';
import type { FieldType } from '../setup.js';
import { choice, flag, literal, number, text, type ControlSpec } from './control-spec.js';

/**
 * An option that the SDK gains does not compile until it has a control here. `confirms` needs a
 * second field, and is on the bank page.
 */
type ControlTable = {
  [Type in FieldType]: Record<
    Exclude<keyof ElementTypeMap[Type]['options'], 'aria-label' | 'confirms'>,
    ControlSpec
  >;
};

const FIXED: Record<FixedOption, true> = {
  targetId: true,
  enableCopy: true,
  mask: true,
  validation: true,
  required: true,
  maxLength: true,
  cardTypes: true,
  cardBrands: true,
  binLookup: true,
  coBadge: true,
  skipLuhnValidation: true,
  acceptAnyNumber: true,
  showToggle: true,
  countries: true,
  confirms: true,
  format: true,
  min: true,
  max: true,
  length: true,
};

export const isFixed = (name: string): boolean => Object.hasOwn(FIXED, name);

const COMMON = {
  title: text('Secure payment field'),
  inputMode: choice('none', 'text', 'decimal', 'numeric', 'tel', 'search', 'email', 'url'),
  themeMode: choice('light', 'dark', 'auto'),
  disabled: flag('Takes no focus or input.'),
  readOnly: flag('Takes focus, but no input.'),
  validateOnChange: flag('Shows errors on every edit.'),
  style: literal(`{
  base: { fontFamily: 'serif', fontSize: 20 },
  complete: { fontWeight: 700 },
}`),
  messages: literal("{ REQUIRED: 'We need this one.' }"),
  enableCopy: flag('Adds a copy button.'),
  targetId: text('my-field'),
};

const input = (placeholder: string, value: string, autoComplete = 'off') => ({
  placeholder: text(placeholder),
  value: text(value),
  ariaLabel: text('Read by screen readers'),
  autoComplete: text(autoComplete),
  enterKeyHint: choice('enter', 'done', 'go', 'next', 'previous', 'search', 'send'),
});

const CARD_NUMBER = {
  iconPosition: choice('left', 'right', 'none'),
  cardBrands: literal("['visa', 'mastercard']", 'The brands to accept.'),
  cardTypes: literal(
    '[{ ...VISA, patterns: [...VISA.patterns, 8456] }, MASTERCARD]',
    'The brands to recognise.',
  ),
  binLookup: flag('Adds the issuer and networks of the first six digits to each change.'),
  coBadge: literal(
    "{ mode: 'manual', preferredNetworks: ['cartes-bancaires'] }",
    'Chooses among a card’s networks. Try a number that starts with 4970 10.',
  ),
  skipLuhnValidation: flag('Accepts a wrong check digit. The vault still refuses it.'),
  acceptAnyNumber: flag('Accepts any number that passes the Luhn check.'),
};

const REQUIRED_HINT = 'An empty field is not valid.';

const REQUIRED: ControlSpec = { kind: 'flag', isOnByDefault: true, hint: REQUIRED_HINT };

const PERSONAL = { required: REQUIRED, ...COMMON };

export const ELEMENT_CONTROLS: ControlTable = {
  cardNumber: { ...input('Card number', '4242424242424242'), ...CARD_NUMBER, ...COMMON },
  expiry: { ...input('Month/Year', '12/34'), ...COMMON },
  cvv: {
    ...input('Code', '123'),
    cardBrand: choice(...DEFAULT_CARD_TYPES.map(({ type }) => type)),
    showToggle: flag('Hides the code, with a button that shows it.'),
    required: REQUIRED,
    iconPosition: CARD_NUMBER.iconPosition,
    ...COMMON,
  },
  card: {
    layout: choice('row', 'column', 'auto'),
    stackAt: number(700),
    autoAdvance: { kind: 'flag', isOnByDefault: true, hint: 'Moves on to the next input.' },
    securityCode: choice('required', 'optional', 'hidden'),
    ...CARD_NUMBER,
    ...COMMON,
    placeholder: literal("{ cardNumber: 'Card number', cvc: 'Code' }"),
    value: literal("{ cardNumber: '4242424242424242', expiryDate: '12/34', cvc: '123' }"),
    ariaLabel: literal("'Payment card'", 'A name for the group, or an object with one per input.'),
    autoComplete: literal("{ cvc: 'off' }"),
    enterKeyHint: literal("{ cardNumber: 'next', cvc: 'done' }"),
  },
  cardholderName: {
    ...input('Full name', 'Ada Lovelace'),
    required: REQUIRED,
    maxLength: number(26),
    ...COMMON,
  },
  text: {
    ...input('Phone number', '1234567890', 'tel'),
    transform: literal('/[()-]/', 'Applies to what is tokenized. A change clears the field.'),
    password: flag('Hides the text.'),
    mask: literal(
      String.raw`['(', /\d/, /\d/, /\d/, ')', /\d/, /\d/, /\d/, '-', /\d/, /\d/, /\d/, /\d/]`,
      'A regex restricts a position, and a string is filled in.',
    ),
    validation: literal(String.raw`/^\(\d{3}\)\d{3}-\d{4}$/`, 'Tests the displayed text.'),
    required: flag(REQUIRED_HINT),
    maxLength: number(20),
    ...COMMON,
  },
  iban: {
    ...input('Your IBAN', 'DE89370400440532013000'),
    countries: literal("['DE', 'AT', 'CH']", 'The countries to accept.'),
    ...PERSONAL,
  },
  routingNumber: { ...input('Nine digits', '021000021'), ...PERSONAL },
  accountNumber: { ...input('Account number', '000123456789'), ...PERSONAL },
  ssn: {
    ...input('Nine digits', '123456789'),
    showToggle: { kind: 'flag', isOnByDefault: true, hint: 'Adds a button that shows the number.' },
    ...PERSONAL,
  },
  date: {
    ...input('Date of birth', '1990-04-23', 'bday'),
    format: text('DD.MM.YYYY'),
    min: text('1900-01-01'),
    max: text('2010-12-31'),
    ...PERSONAL,
  },
  pin: {
    ...input('Six digits', '012345'),
    length: number(6),
    showToggle: flag('Adds a button that shows the PIN.'),
    ...PERSONAL,
  },
};
