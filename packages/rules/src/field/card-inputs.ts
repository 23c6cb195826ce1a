import { cardNumberRules } from '../input/card-number.js';
import { cardholderNameRules } from '../input/cardholder-name.js';
import { expiryRules } from '../input/expiry.js';
import { isCodeRequired, securityCodeRules } from '../input/security-code.js';
import type { InputDefinitions } from './input-definition.js';
import { wordingOf } from './messages.js';

/** Browsers and password managers go by these to find the inputs of a card. */
export const AUTOFILL_NAMES = {
  cardNumber: { autocomplete: 'cc-number', name: 'cardnumber' },
  expiry: { autocomplete: 'cc-exp', name: 'exp-date' },
  cvv: { autocomplete: 'cc-csc', name: 'cvc' },
  cardholderName: { autocomplete: 'cc-name', name: 'ccname' },
};

export const CARD_INPUTS: InputDefinitions = {
  cardNumber: {
    rules: (field) => cardNumberRules(field.options),
    attributes: () => ({ ...AUTOFILL_NAMES.cardNumber, placeholder: '1234 1234 1234 1234' }),
  },
  expiry: {
    rules: () => expiryRules(new Date()),
    attributes: (field) => ({
      ...AUTOFILL_NAMES.expiry,
      placeholder: wordingOf(field, 'expiry.placeholder'),
    }),
  },
  cvv: {
    rules: (field) =>
      securityCodeRules(field.securityCode.lengths, field.options, field.type === 'card'),
    attributes: (field) => ({
      ...AUTOFILL_NAMES.cvv,
      placeholder: field.securityCode.name ?? 'CVC',
      'aria-required': String(isCodeRequired(field.options)),
    }),
    isEmptiedBy: (before, after) =>
      after.securityCode === 'hidden' && before.securityCode !== 'hidden',
  },
  cardholderName: {
    rules: (field) => cardholderNameRules(field.options),
    attributes: () => ({
      ...AUTOFILL_NAMES.cardholderName,
      inputmode: undefined,
      dir: undefined,
      autocapitalize: 'words',
    }),
  },
};
