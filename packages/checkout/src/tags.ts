import { BillingAddressInput } from './components/billing-address.js';
import { CardBrands } from './components/card-brands.js';
import { CardForm, PaymentMethodPart } from './components/card-form.js';
import {
  CodeInput,
  ExpiryInput,
  NameInput,
  NumberInput,
  SavedCodeInput,
} from './components/card-inputs.js';
import { CardFormSubmit } from './components/pay-button.js';
import { CheckoutRoot } from './components/root.js';
import { SaveCardInput } from './components/save-card.js';
import { VaultManager } from './components/vault-manager.js';
import type { Tags } from './tag-types/dom.js';

/** The tags that only other tags draw. Any other needs its types. */
type InnerTag = 'cloister-input-saved-cvv';

/** Outer tags come first: one that is upgraded looks for those around it. */
const TAGS = {
  'cloister-checkout': CheckoutRoot,
  'cloister-payment-method': PaymentMethodPart,
  'cloister-vault-manager': VaultManager,
  'cloister-card-form': CardForm,
  'cloister-input-card-number': NumberInput,
  'cloister-input-card-expiry': ExpiryInput,
  'cloister-input-cvv': CodeInput,
  'cloister-input-card-holder-name': NameInput,
  'cloister-card-brands': CardBrands,
  'cloister-billing-address': BillingAddressInput,
  'cloister-input-save-card': SaveCardInput,
  'cloister-input-saved-cvv': SavedCodeInput,
  'cloister-card-form-submit': CardFormSubmit,
} satisfies Record<keyof Tags | InnerTag, CustomElementConstructor>;

export function defineTags(): void {
  // A page may load the script twice, or both it and the package.
  if (customElements.get('cloister-checkout')) return;
  for (const [name, component] of Object.entries(TAGS)) customElements.define(name, component);
}
