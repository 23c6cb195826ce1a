import { createPart } from './create-part.js';

/** The customer's saved cards, if there are any, with their security code and button. */
export const VaultManager = createPart('cloister-vault-manager', 'VaultManager');

/** A card form that is hidden while a saved card is selected. */
export const PaymentMethod = createPart('cloister-payment-method', 'PaymentMethod');

/** The inputs for a new card: the standard ones, or its children. */
export const CardForm = createPart('cloister-card-form', 'CardForm');

/** The card's number, with its label and error. */
export const InputCardNumber = createPart('cloister-input-card-number', 'InputCardNumber');

/** The card's expiry date, with its label and error. */
export const InputCardExpiry = createPart('cloister-input-card-expiry', 'InputCardExpiry');

/** The card's security code, with its label and error. */
export const InputCvv = createPart('cloister-input-cvv', 'InputCvv');

/** The name on the card. It may be left empty, unless it is `required`. */
export const InputCardHolderName = createPart(
  'cloister-input-card-holder-name',
  'InputCardHolderName',
);

/** The marks of the brands that the session accepts. */
export const CardBrands = createPart('cloister-card-brands', 'CardBrands');

/** The country and postal code, where the session asks for them. */
export const BillingAddress = createPart('cloister-billing-address', 'BillingAddress');

/** The shopper's consent to save the card, where the session has a customer. */
export const InputSaveCard = createPart('cloister-input-save-card', 'InputSaveCard');

/** The button that pays with the new card. */
export const CardFormSubmit = createPart('cloister-card-form-submit', 'CardFormSubmit');
