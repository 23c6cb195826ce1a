import type { FrameOptions } from '@cloister/protocol';
import { FieldModel, optionFor, wordingOf, type FieldState } from '@cloister/rules';
import { Copier } from '../copier.js';
import { create, setText } from '../dom.js';
import type { FieldEnvironment } from '../features.js';
import type { Parcel } from '../parcel.js';
import { DisplayController } from './display-controller.js';

/** Browsers let a press authorize a write for about five seconds. */
const PATIENCE_MS = 4000;

const NO_STATE = { isValid: true, isEmpty: true, isComplete: false, error: null };

/** A button that puts a value on the clipboard. It is the one way out for what it is given. */
export class CopyButton extends DisplayController {
  readonly #button = create('button', {
    type: 'button',
    class: 'copy',
    'data-cloister-field': 'copyButton',
  });
  readonly #status = create('span', { class: 'spoken', role: 'status' });
  readonly #copier = new Copier(this.environment.notify, () => this.render());
  /** Kept outside the model, so that nothing can be asked about it. */
  #text: string | undefined;
  #deliver: ((text: string) => void) | undefined;

  constructor(options: FrameOptions, environment: FieldEnvironment) {
    super(new FieldModel('cardholderName', options, environment), environment);
    this.element.append(this.#button, this.#status);
    this.#button.addEventListener('click', () => this.#press());
  }

  protected get label(): string {
    return this.field.options.text ?? wordingOf(this.field, 'copyButton.label');
  }

  validate(): FieldState {
    return NO_STATE;
  }

  fill(value?: FrameOptions['value']): void {
    const text = optionFor('text', value);
    if (this.field.options.isLinked) this.#deliver?.(text ?? '');
    else this.#text = text;
  }

  override update(changes: FrameOptions): void {
    if ('value' in changes) this.#text = undefined;
    super.update(changes);
  }

  override pack(): Parcel {
    return { ...super.pack(), values: {} };
  }

  protected render(): void {
    const copied = this.#copier.hasJustCopied ? wordingOf(this.field, 'copied') : '';
    this.#button.disabled = this.field.options.disabled ?? false;
    this.element.classList.toggle('disabled', this.#button.disabled);
    setText(this.#button, copied || this.label);
    setText(this.#status, copied);
  }

  #press(): void {
    const { isLinked, value } = this.field.options;
    const own = this.#text ?? optionFor('text', value);
    void this.#copier.copy(!isLinked && own !== undefined ? own : this.#awaitValue(isLinked));
    this.environment.notify({ name: 'click' });
  }

  /** A linked element's value is fetched at the press, so that it is never stale. */
  #awaitValue(isComing = false): Promise<string> {
    const value = new Promise<string>((resolve, reject) => {
      this.#deliver = resolve;
      setTimeout(reject, isComing ? PATIENCE_MS : 0);
    });
    // The copier reports the failure, unless the browser has refused before it looks.
    value.catch(() => undefined);
    return value;
  }
}
