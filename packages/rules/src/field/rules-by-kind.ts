import { cardNumberRules } from '../input/card-number.js';
import { cardholderNameRules } from '../input/cardholder-name.js';
import { expiryRules } from '../input/expiry.js';
import { securityCodeRules } from '../input/security-code.js';
import { textRules } from '../input/text.js';
import type { RulesByKind } from './field-model.js';

export const CARD_INPUT_RULES: RulesByKind = {
  cardNumber: (field) => cardNumberRules(field.options),
  expiry: () => expiryRules(new Date()),
  cvv: (field) =>
    securityCodeRules(field.securityCode.lengths, field.options, field.type === 'card'),
  cardholderName: (field) => cardholderNameRules(field.options),
};

export const TEXT_INPUT_RULES: RulesByKind = {
  text: (field) => textRules(field.options),
};
