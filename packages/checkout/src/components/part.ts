import { LitElement, nothing, type TemplateResult } from 'lit';
import type { Checkout, Loaded } from '../session/checkout.js';
import { closest } from './ancestors.js';
import { CheckoutRoot } from './root.js';

/** What a part draws from. */
export interface Scene extends Loaded {
  root: CheckoutRoot;
  checkout: Checkout;
}

/** A tag that works inside a checkout. It is drawn again whenever that is. */
export abstract class Part extends LitElement {
  #root: CheckoutRoot | undefined;

  /** Undefined until the session has been read, and again once it is paid. */
  protected get scene(): Scene | undefined {
    const root = this.#root;
    const checkout = root?.checkout;
    if (!root || !checkout?.loaded || checkout.state.isSuccessful) return undefined;
    return { root, checkout, ...checkout.loaded };
  }

  protected abstract draw(scene: Scene): TemplateResult | typeof nothing;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#root = closest(this, (node) => node instanceof CheckoutRoot);
    if (this.#root) this.#root.members.add(this);
    else console.error(`Cloister checkout: put <${this.localName}> inside <cloister-checkout>.`);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#root?.members.delete(this);
    this.#root = undefined;
    this.requestUpdate();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { scene } = this;
    return scene ? this.draw(scene) : nothing;
  }
}
