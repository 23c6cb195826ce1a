import { html, type TemplateResult } from 'lit';
import type { CardInput } from '../payment/sources.js';
import { FIELD } from './field.css.js';
import { Part, type Scene } from './part.js';
import { BASE } from './styles.js';

/** A label, a secure input and its error. */
export abstract class Field extends Part {
  static override properties = {
    label: {},
    placeholder: {},
    spokenLabel: { attribute: 'aria-label' },
    hideLabel: { attribute: 'hide-label', type: Boolean },
  };
  static override styles = [BASE, FIELD];

  declare label: string | null | undefined;
  declare placeholder: string | null | undefined;
  declare spokenLabel: string | null | undefined;
  declare hideLabel: boolean | undefined;

  element: CardInput | undefined;
  protected abstract readonly type: CardInput['type'];
  #owner: unknown;
  #fixedOptions = '';
  #sentOptions = '';
  #error = '';

  protected abstract create(scene: Scene): CardInput;
  protected abstract onEnter(scene: Scene): void;

  /** What `update()` cannot change. When it changes, the input is made afresh. */
  protected fixedOptionsFor?(scene: Scene): object;

  protected defaultLabel({ root }: Scene): string {
    return root.say(this.type);
  }

  /** Sent again whenever they change. */
  protected optionsFor(scene: Scene): object {
    return {
      ariaLabel: this.spokenLabel ?? this.label ?? this.defaultLabel(scene),
      placeholder: this.placeholder ?? undefined,
      // Unlike `disabled`, this leaves the focus where it is.
      readOnly: scene.checkout.state.isProcessing,
    };
  }

  protected draw(scene: Scene): TemplateResult {
    const label = this.label ?? this.defaultLabel(scene);
    // The frame announces the error itself, so this is no live region.
    return html`<div class="label-line">
        <label for="field" part="label" ?hidden=${this.hideLabel}>${label}</label>
        <slot name="label-end"></slot>
      </div>
      <div id="field" class="field" part="field"></div>
      <p class="field-error" part="field-error">${this.#error}</p>`;
  }

  protected override updated(): void {
    const { scene } = this;
    const fixedOptions = JSON.stringify((scene && this.fixedOptionsFor?.(scene)) ?? {});
    if (scene?.cloister !== this.#owner || fixedOptions !== this.#fixedOptions) {
      this.#fixedOptions = fixedOptions;
      this.#owner = scene?.cloister;
      this.element?.unmount();
      this.element = scene && this.#open(scene);
      this.#showError('');
    }
    if (!scene || !this.element) return;
    const { element } = this;
    const fail = (error: unknown): void => {
      if (element === this.element) scene.checkout.fail(error);
    };
    const options = this.optionsFor(scene);
    const isNew = this.#sentOptions === '';
    if (JSON.stringify(options) === this.#sentOptions) return;
    this.#sentOptions = JSON.stringify(options);
    element.update(options).catch(fail);
    if (isNew) element.mount(this.#container).catch(fail);
  }

  get #container(): HTMLElement {
    return this.renderRoot.querySelector('#field') as HTMLElement;
  }

  #open(scene: Scene): CardInput {
    const element = this.create(scene);
    this.#sentOptions = '';
    let wasLookingUp = false;
    element.on('change', ({ detail }) => {
      this.#showError(detail.error?.message ?? '');
      const isLookingUp = 'isBinLoading' in detail && detail.isBinLoading === true;
      // The end of a slow BIN look-up is a change, but no edit.
      if (isLookingUp || !wasLookingUp) scene.checkout.dismissFailure();
      wasLookingUp = isLookingUp;
    });
    element.on('keydown', (event) => {
      if (event.detail.key !== 'Enter') return;
      // The SDK would submit a form of the page that lies around the checkout.
      event.preventDefault();
      this.onEnter(scene);
    });
    return element;
  }

  #showError(message: string): void {
    if (message !== this.#error) this.requestUpdate();
    this.#error = message;
  }
}
