import { css, html, type TemplateResult } from 'lit';
import type { CardInput } from '../payment/sources.js';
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
  static override styles = [
    BASE,
    css`
      label {
        display: block;
        margin-bottom: 4px;
        font-size: 0.875em;
        font-weight: 550;
      }
      #field {
        min-height: 46px;
        border: 1px solid var(--_border);
        border-radius: var(--_radius);
      }
      #field.cloister-focus {
        outline: 2px solid var(--_focus);
        outline-offset: -1px;
      }
      #field.cloister-invalid {
        border-color: var(--_error);
        outline-color: var(--_error);
      }
      /* Room is kept, so that an error does not move the button from under the pointer. */
      p {
        min-height: 24px;
        padding: 3px 0;
        color: var(--_error);
        font-size: 0.8125em;
      }
    `,
  ];

  declare label: string | null | undefined;
  declare placeholder: string | null | undefined;
  declare spokenLabel: string | null | undefined;
  declare hideLabel: boolean | undefined;

  element: CardInput | undefined;
  protected abstract readonly type: CardInput['type'];
  #owner: unknown;
  #sentOptions = '';
  #error = '';

  protected abstract create(scene: Scene): CardInput;
  protected abstract onEnter(scene: Scene): void;

  /** Sent again whenever they change. */
  protected optionsFor({ checkout }: Scene): object {
    return {
      ariaLabel: this.spokenLabel ?? this.label ?? checkout.host.say(this.type),
      placeholder: this.placeholder ?? undefined,
      // Unlike `disabled`, this leaves the focus where it is.
      readOnly: checkout.state.isProcessing,
    };
  }

  protected draw({ checkout }: Scene): TemplateResult {
    const label = this.label ?? checkout.host.say(this.type);
    // The frame announces the error itself, so this is no live region.
    return html`<label for="field" part="label" ?hidden=${this.hideLabel}>${label}</label>
      <div id="field" part="field"></div>
      <p part="field-error">${this.#error}</p>`;
  }

  protected override updated(): void {
    const { scene } = this;
    if (scene?.cloister !== this.#owner) {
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
    element.on('change', ({ detail }) => this.#showError(detail.error?.message ?? ''));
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
