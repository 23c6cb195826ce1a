import type { CardholderNameElement, CardNumberElementOptions } from '@cloister/elements';
import { reportBinData } from '../bin-events.js';
import { codeOptionsFor } from '../instance.js';
import type { CardInput } from '../payment/sources.js';
import { acceptedBrands } from './brands.js';
import { Field } from './field.js';
import type { Scene } from './part.js';

/** An input of the form for a new card. */
export abstract class NewCardField extends Field {
  protected create({ cloister }: Scene): CardInput {
    return cloister.createElement(this.type);
  }

  protected onEnter({ root }: Scene): void {
    root.submit('cloister:card-submit', {});
  }
}

export class NumberInput extends NewCardField {
  protected readonly type = 'cardNumber';

  protected override fixedOptionsFor({ session }: Scene): CardNumberElementOptions {
    return { coBadge: { mode: 'manual' }, cardBrands: acceptedBrands(session) };
  }

  protected override create(scene: Scene): CardInput {
    const number = scene.cloister.createElement(this.type, this.fixedOptionsFor(scene));
    const report = reportBinData(scene.checkout.host);
    number.on('change', ({ detail }) => report(detail));
    return number;
  }
}

export class ExpiryInput extends NewCardField {
  protected readonly type = 'expiry';
}

export class CodeInput extends NewCardField {
  protected readonly type = 'cvv';
}

export class NameInput extends NewCardField {
  protected readonly type = 'cardholderName';

  protected override create({ cloister }: Scene): CardInput {
    return cloister.createElement(this.type, { required: this.hasAttribute('required') });
  }

  protected override defaultLabel(scene: Scene): string {
    const label = super.defaultLabel(scene);
    return this.hasAttribute('required') ? label : scene.root.say('optional', { label });
  }

  protected override updated(): void {
    super.updated();
    const checkout = this.scene?.checkout;
    const value = checkout?.cardholderName;
    if (!checkout || value === undefined) return;
    // Taken once, so that the shopper's corrections stay.
    checkout.cardholderName = undefined;
    (this.element as CardholderNameElement).update({ value }).catch(reportError);
  }
}

/** The security code of the selected saved card. The vault manager makes one for each choice. */
export class SavedCodeInput extends Field {
  protected readonly type = 'cvv';

  protected create({ cloister, checkout, session }: Scene): CardInput {
    const card = session.saved_cards.find(({ id }) => id === checkout.selection);
    return (checkout.codeInput = cloister.createElement(this.type, codeOptionsFor(card?.network)));
  }

  protected onEnter({ root }: Scene): void {
    root.submit('cloister:vault-submit', {});
  }
}
