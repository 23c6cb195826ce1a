import { html, nothing, type TemplateResult } from 'lit';
import type { Source } from '../payment/payments.js';
import { newCard } from '../payment/sources.js';
import type { Checkout } from '../session/checkout.js';
import { PAYMENT_CARD } from '../session/present.js';
import { closest } from './ancestors.js';
import { BillingAddressInput } from './billing-address.js';
import { NewCardField } from './card-inputs.js';
import { PAIR } from './field.css.js';
import { layoutSlot } from './layout-slot.js';
import { Part, type Scene } from './part.js';
import { SaveCardInput } from './save-card.js';
import { BASE, PARTS } from './styles.js';

/** The inputs for a new card, in the standard layout or the page's own. */
export class CardForm extends Part {
  static override styles = [BASE, PAIR];

  readCard(checkout: Checkout): Source {
    const members = [...(this.scene?.root.members ?? [])].filter(
      (member) => closest(member, (node) => node instanceof CardForm) === this,
    );
    const inputs = members.flatMap((member) =>
      member instanceof NewCardField && member.element
        ? [[member.element.type, member.element] as const]
        : [],
    );
    const isToBeSaved = members.some((it) => it instanceof SaveCardInput && it.isTicked);
    const address = members.find((it) => it instanceof BillingAddressInput)?.input;
    return newCard(checkout, Object.fromEntries(inputs), isToBeSaved, address);
  }

  protected draw(): TemplateResult {
    return layoutSlot(
      this,
      'card-form-content',
      html`<cloister-input-card-number exportparts=${PARTS}>
          <cloister-card-brands slot="label-end" exportparts=${PARTS}></cloister-card-brands>
        </cloister-input-card-number>
        <div class="pair">
          <cloister-input-card-expiry exportparts=${PARTS}></cloister-input-card-expiry>
          <cloister-input-cvv exportparts=${PARTS}></cloister-input-cvv>
        </div>
        <cloister-input-card-holder-name exportparts=${PARTS}></cloister-input-card-holder-name>
        <cloister-billing-address exportparts=${PARTS}></cloister-billing-address>
        <cloister-input-save-card exportparts=${PARTS}></cloister-input-save-card>
        <cloister-card-form-submit exportparts=${PARTS}></cloister-card-form-submit>`,
    );
  }
}

/** A way to pay. It steps aside, keeping what was typed, while a saved card is selected. */
export class PaymentMethodPart extends Part {
  static override properties = { type: {} };
  static override styles = BASE;

  declare type: string | null | undefined;

  protected draw({ checkout }: Scene): TemplateResult | typeof nothing {
    if ((this.type ?? PAYMENT_CARD) !== PAYMENT_CARD) return nothing;
    const standard = html`<cloister-card-form exportparts=${PARTS}></cloister-card-form>`;
    return html`<div ?hidden=${Boolean(checkout.selection)}>
      ${layoutSlot(this, 'content', standard)}
    </div>`;
  }
}
