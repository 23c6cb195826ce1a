import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { countriesIn, guessCountry, COUNTRIES } from '../address/countries.js';
import {
  postalKindOf,
  postalProblemOf,
  tidyPostalCode,
  type PostalKind,
} from '../address/postal-code.js';
import type { AddressInput } from '../payment/sources.js';
import type { Checkout } from '../session/checkout.js';
import type { CardError } from '../types.js';
import { readLanguage } from '../words/wording.js';
import { BILLING_ADDRESS } from './billing-address.css.js';
import { FIELD, PAIR } from './field.css.js';
import { Part, type Scene } from './part.js';
import { BASE } from './styles.js';

/** What the shopper has entered, for one client token. */
interface Entry {
  checkout?: Checkout;
  country?: string;
  typed: string;
  showsError: boolean;
}

/** The country and postal code of a new card, where the session asks for them. Neither is secret. */
export class BillingAddressInput extends Part {
  static override properties = { country: {} };
  static override styles = [BASE, FIELD, PAIR, BILLING_ADDRESS];

  /** The country that is selected until the shopper chooses. */
  declare country: string | null | undefined;
  #entry: Entry = { typed: '', showsError: false };

  get input(): AddressInput | undefined {
    const { scene } = this;
    if (!scene?.session.collect_billing_address) return undefined;
    return {
      type: 'postalCode',
      validate: () => {
        this.#change({ showsError: true });
        return Promise.resolve({ error: this.#errorOf(scene) });
      },
      focus: () => this.renderRoot.querySelector('input')?.focus(),
      read: () => {
        const country = this.#countryOf(scene);
        const postal_code = postalKindOf(country) && tidyPostalCode(this.#entry.typed);
        return { country, postal_code };
      },
    };
  }

  protected override willUpdate(): void {
    const checkout = this.scene?.checkout;
    if (checkout !== this.#entry.checkout) this.#entry = { checkout, typed: '', showsError: false };
  }

  protected draw(scene: Scene): TemplateResult | typeof nothing {
    const { root, checkout, session } = scene;
    if (!session.collect_billing_address) return nothing;
    const kind = postalKindOf(this.#countryOf(scene));
    const options = (): TemplateResult[] =>
      countriesIn(root.language).map(
        ({ code, name }) => html`<option value=${code}>${name}</option>`,
      );
    return html`<div class="pair">
      <div class="country">
        <label for="country" part="label">${root.say('country')}</label>
        <div class="select">
          <select
            id="country"
            name="country"
            class="field"
            part="field"
            autocomplete="billing country"
            ?disabled=${checkout.state.isProcessing}
            @change=${this.#onChoose}
          >
            ${guard([root.language], options)}
          </select>
        </div>
      </div>
      ${kind ? this.#drawPostalCode(scene, kind) : nothing}
    </div>`;
  }

  protected override updated(): void {
    const { scene } = this;
    const select = this.renderRoot.querySelector('select');
    // A binding in the template would set the value before the options exist.
    if (scene && select) select.value = this.#countryOf(scene);
  }

  #drawPostalCode(scene: Scene, kind: PostalKind): TemplateResult {
    const error = this.#entry.showsError ? this.#errorOf(scene) : null;
    return html`<div>
      <label for="postal-code" part="label">${scene.root.say(kind)}</label>
      <input
        id="postal-code"
        name="postal-code"
        class="field"
        part="field"
        autocomplete="billing postal-code"
        autocapitalize="characters"
        spellcheck="false"
        dir="ltr"
        inputmode=${kind === 'zipCode' ? 'numeric' : 'text'}
        aria-required="true"
        aria-invalid=${error !== null}
        aria-describedby="error"
        ?readonly=${scene.checkout.state.isProcessing}
        .value=${live(this.#entry.typed)}
        @input=${this.#onType}
        @blur=${this.#onLeave}
        @keydown=${this.#onKey}
      />
      <p
        id="error"
        class="field-error"
        part="field-error"
        aria-live="polite"
        .textContent=${error?.message ?? ''}
      ></p>
    </div>`;
  }

  #countryOf({ root }: Scene): string {
    const given = this.#entry.country ?? this.country?.trim().toUpperCase() ?? '';
    if (COUNTRIES.includes(given)) return given;
    return guessCountry([root.language, ...navigator.languages.map(readLanguage)]);
  }

  #errorOf(scene: Scene): Omit<CardError, 'field'> | null {
    const kind = postalKindOf(this.#countryOf(scene));
    const code = kind && postalProblemOf(kind, this.#entry.typed);
    if (!kind || !code) return null;
    return {
      code,
      message: scene.root.say(`${kind}${code === 'REQUIRED' ? 'Required' : 'Invalid'}`),
    };
  }

  #change(changes: Partial<Entry>): void {
    Object.assign(this.#entry, changes);
    this.requestUpdate();
  }

  readonly #onChoose = ({ target }: Event): void => {
    this.#change({ country: (target as HTMLSelectElement).value, showsError: false });
    this.scene?.checkout.dismissFailure();
  };

  readonly #onType = ({ target }: Event): void => {
    this.#change({ typed: (target as HTMLInputElement).value, showsError: false });
    this.scene?.checkout.dismissFailure();
  };

  /** As with the secure inputs, one that is left empty has no error until a submit. */
  readonly #onLeave = (): void => {
    if (this.#entry.typed !== '') this.#change({ showsError: true });
  };

  readonly #onKey = ({ key, isComposing, repeat }: KeyboardEvent): void => {
    if (key === 'Enter' && !isComposing && !repeat)
      this.scene?.root.submit('cloister:card-submit', {});
  };
}
