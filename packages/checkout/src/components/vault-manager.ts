import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import type { SavedCard } from '../session/vault-client.js';
import { brandMark, nameOfCard } from './brands.js';
import { Part, type Scene } from './part.js';
import { PAY_BUTTON, payButton } from './pay-button.js';
import { BASE, PARTS } from './styles.js';
import { VAULT_MANAGER } from './vault-manager.css.js';

function expiryOf({ root }: Scene, card: SavedCard): string {
  const { expiration_month: month, expiration_year: year } = card;
  if (!month || !year) return '';
  const date = [month, year % 100].map((part) => String(part).padStart(2, '0')).join('/');
  return root.say(card.is_expired ? 'expired' : 'expires', { date });
}

/** The customer's saved cards: choosing one, paying with it, and removing it. */
export class VaultManager extends Part {
  static override properties = { hideSubmit: { attribute: 'hide-submit', type: Boolean } };
  static override styles = [BASE, PAY_BUTTON, VAULT_MANAGER];

  declare hideSubmit: boolean | undefined;
  readonly paysWithSavedCard = true;
  /** The card whose removal the shopper is asked to confirm. */
  #questioned: string | undefined;
  #hasRemovalFailed = false;

  protected override willUpdate(): void {
    const checkout = this.scene?.checkout;
    if (checkout?.defaultSelection && checkout.selection === undefined)
      checkout.select(checkout.defaultSelection);
  }

  protected draw(scene: Scene): TemplateResult | typeof nothing {
    const { root, checkout, session } = scene;
    if (session.saved_cards.length === 0) return nothing;
    return html`<fieldset ?disabled=${checkout.state.isProcessing}>
        <legend part="label">${root.say('savedCards')}</legend>
        ${repeat(
          session.saved_cards,
          ({ id }) => id,
          (card) => this.#drawCard(scene, card),
        )}
        <div class="choice" part="saved-card">
          ${this.#drawRadio(scene, null, root.say('newCard'))}
        </div>
        <p role="alert">${this.#hasRemovalFailed ? root.say('notRemoved') : ''}</p>
      </fieldset>
      ${checkout.selection ? this.#drawPayment(scene) : nothing}`;
  }

  #drawPayment(scene: Scene): TemplateResult {
    const code = html`<cloister-input-saved-cvv exportparts=${PARTS}></cloister-input-saved-cvv>`;
    // A code that was typed for one card must not be sent for another.
    return html`${scene.session.cvv_recapture ? keyed(scene.checkout.selection, code) : nothing}
    ${this.hideSubmit ? nothing : payButton(scene, this)}`;
  }

  #drawRadio({ checkout }: Scene, card: SavedCard | null, content: unknown): TemplateResult {
    const id = card?.id ?? null;
    return html`<label>
      <input
        type="radio"
        name="card"
        ?disabled=${card?.is_expired}
        .checked=${(checkout.selection ?? null) === id}
        @change=${() => checkout.select(id)}
      />
      ${brandMark(card?.network)}
      <span>${content}</span>
    </label>`;
  }

  #drawCard(scene: Scene, card: SavedCard): TemplateResult {
    const { root } = scene;
    const name = nameOfCard(root, card);
    const question = html`<div class="question" role="group" aria-labelledby="question">
      <span id="question">${root.say('removeQuestion')}</span>
      <button @click=${() => this.#remove(scene, card.id)}>${root.say('remove')}</button>
      <button id="keep" @click=${() => this.#ask(undefined)}>${root.say('keep')}</button>
    </div>`;
    const offer = html`<button
      aria-label=${root.say('removeCard', { card: name })}
      @click=${() => this.#ask(card.id)}
    >
      ${root.say('remove')}
    </button>`;
    return html`<div class="choice" part="saved-card">
      ${this.#drawRadio(scene, card, html`${name} <small>${expiryOf(scene, card)}</small>`)}
      ${this.#questioned === card.id ? question : offer}
    </div>`;
  }

  /** The button that was pressed goes away, so the focus is given a new place. */
  async #ask(id: string | undefined): Promise<void> {
    this.#questioned = id;
    this.requestUpdate();
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(id ? '#keep' : ':checked')?.focus();
  }

  async #remove({ root }: Scene, id: string): Promise<void> {
    this.#hasRemovalFailed = false;
    await this.#ask(undefined);
    await root.instance?.vault.delete(id).catch(() => (this.#hasRemovalFailed = true));
    await this.#ask(undefined);
  }
}
