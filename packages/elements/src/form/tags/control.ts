import { misconfigured, toCloisterError } from '../../error.js';
import { findMistake } from '../options/misspelt.js';
import type { OptionTable } from '../options/tables.js';
import { attributesOf, dashed, TagOptions } from '../options/tag-options.js';

/** A server has no `HTMLElement`, and must still be able to import the tags. */
const Base = (typeof HTMLElement === 'function' ? HTMLElement : Object) as typeof HTMLElement;

const REFLECTED = ['name', 'type', 'disabled'];
const OTHERS = ['id', 'form', 'aria-labelledby', 'aria-describedby'];

/** What the two tags share: their options, and what scripts expect of any control in a form. */
export abstract class Control extends Base {
  static readonly formAssociated = true;
  static readonly table: OptionTable = {};

  static get observedAttributes(): string[] {
    return [...REFLECTED, ...OTHERS, ...Object.keys(this.table).flatMap(attributesOf)];
  }

  /**
   * Gives each option a property. Vue and Svelte look for one under the very name in the template,
   * and would otherwise turn the list in `:card-brands="list"` into text.
   */
  static defineProperties(): void {
    for (const name of Object.keys(this.table)) {
      // The browser's own, such as `title`, set an attribute.
      for (const spelling of [name, dashed(name)].filter((it) => !(it in Base.prototype))) {
        Object.defineProperty(this.prototype, spelling, {
          configurable: true,
          get(this: Control) {
            return this.settings.get(name);
          },
          set(this: Control, value: unknown) {
            this.settings.set(name, value);
            this.requestSync();
          },
        });
      }
    }
  }

  protected readonly internals = this.attachInternals();
  protected readonly settings = new TagOptions(this, (this.constructor as typeof Control).table);
  protected customMessage = '';
  readonly #seenAttributes = new Set((this.constructor as typeof Control).observedAttributes);
  #isSyncDue = false;
  #logged = '';

  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    this.setAttribute('name', name);
  }
  get type(): string {
    return this.getAttribute('type') ?? '';
  }
  set type(type: string) {
    this.setAttribute('type', type);
  }
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(value: unknown) {
    this.toggleAttribute('disabled', value === '' || Boolean(value));
  }
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }
  get labels(): NodeList {
    return this.internals.labels;
  }
  get validity(): ValidityState {
    return this.internals.validity;
  }
  get validationMessage(): string {
    return this.internals.validationMessage;
  }
  get willValidate(): boolean {
    return this.internals.willValidate;
  }
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }
  setCustomValidity(message: unknown): void {
    // As an input does, this takes anything as text.
    this.customMessage = String(message);
    this.draw();
    this.requestSync();
  }

  /** Vue unsets a property by giving it `''` or 0, and then removing the attribute. */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    this.attributeChangedCallback(name);
  }

  connectedCallback(): void {
    // A property that was set before the tag was defined hides its setter.
    const names = Object.keys(this.settings.table).flatMap((name) => [name, dashed(name)]);
    for (const name of [...REFLECTED, ...names].filter((it) => Object.hasOwn(this, it))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.requestSync();
  }
  disconnectedCallback(): void {
    this.requestSync();
  }
  formDisabledCallback(): void {
    this.requestSync();
  }
  attributeChangedCallback(attribute: string): void {
    this.settings.yieldTo(attribute);
    this.requestSync();
  }

  /** Frameworks set options one by one, and move a tag by removing it, so changes are taken together. */
  requestSync(): void {
    if (this.#isSyncDue) return;
    this.#isSyncDue = true;
    queueMicrotask(() => {
      this.#isSyncDue = false;
      this.#checkAttributes();
      this.sync();
    });
  }

  /** Follows the tag's options and its place in the page. */
  protected abstract sync(): void;
  /** Shows the tag's state, to the user and to the form. */
  abstract draw(): void;

  protected setValidity(flags: ValidityStateFlags, message: string, anchor?: HTMLElement): void {
    const customError = this.customMessage !== '' || flags.customError;
    this.internals.setValidity({ ...flags, customError }, this.customMessage || message, anchor);
  }

  protected setStates(states: Record<string, boolean | undefined>): void {
    try {
      for (const [name, isOn] of Object.entries(states))
        this.internals.states[isOn ? 'add' : 'delete'](name);
    } catch {
      // Before 2024, browsers had the rest of `ElementInternals` but no `:state()`.
    }
  }

  /** Returns false if a listener called `preventDefault()`. */
  protected emit(name: string, detail: unknown, cancelable = false): boolean {
    const init = { detail, cancelable, bubbles: true, composed: true };
    return this.dispatchEvent(new CustomEvent(`cloister-${name}`, init));
  }

  /** Tells the developer of a failure. Returns whether the user is to be told too. */
  protected report(cause: unknown): boolean {
    const error = toCloisterError(cause);
    const label = this.name ? `name="${this.name}"` : `type="${this.type}"`;
    const line = `Cloister: <${this.localName} ${label}>: ${error.message}`;
    // Wrong markup is found again on every change to the tag.
    if (line !== this.#logged) console.error(line);
    this.#logged = line;
    return this.emit('error', error, true);
  }

  #checkAttributes(): void {
    for (const name of this.getAttributeNames().filter((it) => !this.#seenAttributes.has(it))) {
      this.#seenAttributes.add(name);
      const mistake = findMistake(name, Object.keys(this.settings.table));
      if (mistake) this.report(misconfigured(mistake));
    }
  }
}
