import { isPlainObject, isString, type FieldNotes } from '@cloister/protocol';
import type { BinState, InputState } from '@cloister/rules';
import { lineageOf } from '../../element/container.js';
import { CloisterError, misconfigured } from '../../error.js';
import type { CloisterElement } from '../../types/elements.js';
import type { CloisterInstance } from '../../types/instance.js';
import { FIELD_OPTIONS } from '../options/tables.js';
import { pressEnterIn } from '../submit/enter.js';
import { wordIn, type Word } from '../words.js';
import { Control } from './control.js';
import { LabelText } from './labels.js';
import { LiveElement } from './live-element.js';
import type { Member } from './member.js';
import { createPart, drawShadow, showText } from './shadow.js';
import { TokenTag } from './token-tag.js';

const TAKES_NO_INPUT = ['cardDisplay', 'copyButton'];

/** `<cloister-field>`: one secure input and its error, as a control of the form. */
export class FieldTag extends Control implements Member {
  static override readonly table = FIELD_OPTIONS;

  isBroken = false;
  readonly #box = createPart('div', 'box');
  readonly #error = createPart('p', 'error');
  readonly #label = new LabelText(() => this.requestSync());
  #token: TokenTag | undefined;
  #live: LiveElement | undefined;
  /** After a failure, only a change, a submit or another instance tries again. */
  #failedIn: CloisterInstance | undefined;
  #hasFocus = false;
  #hasTokensForm = false;
  #isToldOptional = false;

  constructor() {
    super();
    drawShadow(this, [this.#box, this.#error], true);
    this.internals.role = 'group';
    // A label passes its click on.
    this.addEventListener('click', () => this.focus());
  }

  get element(): CloisterElement | null {
    return this.#live?.element ?? null;
  }
  get place(): string | null | undefined {
    const key = this.settings.get('dataKey');
    return this.settings.get('confirms') ? null : isString(key) ? key : undefined;
  }
  get isDisabled(): boolean {
    return this.matches(':disabled') || (this.#token?.matches(':disabled') ?? false);
  }
  get isLeftOut(): boolean {
    const state = this.element?.state;
    const cannotBeFilled = this.settings.get('readOnly') && state?.isEmpty && !state.isValid;
    return this.isDisabled || Boolean(cannotBeFilled);
  }
  get anchor(): HTMLElement {
    return this.#box.querySelector('iframe') ?? this.#box;
  }

  override focus(): void {
    if (this.element) this.element.focus();
    else super.focus();
  }
  override blur(): void {
    this.element?.blur();
  }
  override requestSync(): void {
    this.#failedIn = undefined;
    super.requestSync();
  }
  override setCustomValidity(message: unknown): void {
    super.setCustomValidity(message);
    this.#token?.draw();
  }
  formResetCallback(): void {
    this.#live?.reset().catch((error: unknown) => this.report(error));
  }

  async validate(): Promise<boolean> {
    if (this.#failedIn) this.requestSync();
    if (!this.element?.mounted) return false;
    return this.element.validate().then(
      ({ isValid }) => isValid,
      (error: unknown) => {
        this.report(error);
        return false;
      },
    );
  }

  sync(): void {
    this.#join();
    const instance = this.#token?.instance;
    this.#isToldOptional = this.#token?.isSkipped ?? false;
    try {
      if (this.isConnected && !this.#token)
        throw misconfigured('Put it inside a <cloister-token>.');
      if (!instance) this.#close();
      else if (instance !== this.#failedIn) this.#follow(instance);
    } catch (error) {
      // A field that works keeps its text, and the options that it had.
      if (this.element?.mounted) this.report(error);
      else this.#fail(error);
    }
    this.#token?.checkLayout();
    (this.#token ?? this).draw();
  }

  draw(): void {
    const { element, anchor } = this;
    const state = element?.state;
    const isExempt = this.isLeftOut || this.#token?.isLeftOut;
    const custom = this.#customError;
    const error = custom ?? (isExempt ? undefined : state?.error?.message);
    const isWrong = !isExempt && !state?.isValid;
    if (anchor === this.#box) anchor.tabIndex = -1;
    else this.#box.removeAttribute('tabindex');
    const word = state ? 'form.incomplete' : element ? 'form.loading' : 'form.unavailable';
    const flag = state?.isEmpty === false ? 'badInput' : 'valueMissing';
    this.setValidity({ [flag]: isWrong }, error ?? this.#say(word), anchor);
    // The frame announces its own errors.
    this.#error.role = custom ? 'alert' : null;
    showText(this.#error, error ?? '');
    this.setStates({
      focus: this.#hasFocus,
      invalid: error !== undefined,
      complete: state?.isComplete,
      empty: state?.isEmpty,
    });
    // A frame does not know that its token is optional, and flags a field that was passed through.
    if (isExempt && state?.isEmpty && state.error && !this.#hasFocus) element?.clear();
    if (this.#isToldOptional !== (this.#token?.isSkipped ?? false)) super.requestSync();
  }

  get #customError(): string | undefined {
    return (!this.isDisabled && this.customMessage) || undefined;
  }

  #say(word: Word): string {
    return this.#token?.say(word) ?? wordIn(word);
  }

  /** Finds the token around this field, and takes part in the same form. */
  #join(): void {
    const lineage = this.isConnected ? lineageOf(this) : [];
    const token = lineage.find((node) => node instanceof TokenTag);
    if (token !== this.#token) {
      this.#token?.members.delete(this);
      this.#token?.forget();
      token?.members.add(this);
      this.#token = token;
    }
    const form = token?.getAttribute('form');
    if (isString(form) && form !== this.getAttribute('form')) this.setAttribute('form', form);
    if (!isString(form) && this.#hasTokensForm) this.removeAttribute('form');
    this.#hasTokensForm = isString(form);
  }

  #follow(instance: CloisterInstance): void {
    const { type } = this;
    if (!type || TAKES_NO_INPUT.includes(type))
      throw misconfigured('Attribute "type" must be a type of input, such as "cardNumber".');
    const { fieldStyle, readOnly, ariaLabel, messages, ...given } = this.settings.readAll();
    const { label, labelledBy, describedBy } = this.#label.read(this);
    const options: Record<string, unknown> = {
      targetId: this.id || undefined,
      ...given,
      ariaLabel: labelledBy ?? ariaLabel ?? label,
      messages: this.#withNotes(messages, describedBy),
      style: fieldStyle,
      disabled: this.isDisabled,
      // What is sent must be what the field shows. Unlike `disabled`, this leaves the focus alone.
      readOnly: this.#token?.isBusy || readOnly,
    };
    delete options.dataKey;
    // The SDK would still wait for a disabled repeat to match.
    if (this.isDisabled && !this.#token?.matches(':disabled')) delete options.confirms;

    if (this.#live?.canBecome(instance, type, options)) {
      this.#live.update(options).catch((error: unknown) => this.report(error));
      return;
    }
    this.#close();
    const { element } = (this.#live = new LiveElement(instance, type, options));
    this.#listenTo(element);
    element.mount(this.#box).catch((error: unknown) => {
      // A mount also rejects when a newer one has overtaken it.
      if (element === this.element) this.#fail(error);
    });
  }

  #withNotes(messages: unknown = {}, description: string | undefined): unknown {
    const notes: FieldNotes = {
      'note.description': description,
      'note.error': this.#customError,
      'note.optional': this.#isToldOptional ? '' : undefined,
    };
    // Anything else is left for the SDK to refuse.
    return isPlainObject(messages) ? { ...messages, ...notes } : messages;
  }

  #listenTo(element: CloisterElement): void {
    let wasLookingUp = false;
    element.on('ready', ({ detail }) => {
      // A label that follows the field may not have been parsed before.
      this.sync();
      this.emit('ready', detail);
    });
    element.on('change', ({ detail }) => {
      const { isValid, isBinLoading = false }: InputState & Partial<BinState> = detail;
      const isLookUpsEnd = isValid && wasLookingUp && !isBinLoading;
      wasLookingUp = isBinLoading;
      if (isLookUpsEnd) this.#token?.draw();
      else this.#token?.forget();
      this.emit('change', detail);
      // Pages check their form's validity again on this.
      this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    });
    for (const name of ['focus', 'blur'] as const) {
      element.on(name, () => {
        this.#hasFocus = name === 'focus';
        this.draw();
      });
    }
    element.on('keydown', (event) => {
      if (event.detail.key !== 'Enter') return;
      // The SDK would submit the form around the field, which need not be the one that it names.
      event.preventDefault();
      if (this.form) pressEnterIn(this.form);
    });
    element.on('error', ({ detail }) => {
      // A frame that was moved has failed to load again.
      if (element === this.element && !this.#box.firstChild) this.#fail(new CloisterError(detail));
    });
  }

  #close(): void {
    const { element } = this;
    this.#live = undefined;
    this.#hasFocus = this.isBroken = false;
    element?.unmount();
    if (element) this.#token?.forget();
  }

  #fail(error: unknown): void {
    this.#close();
    this.#failedIn = this.#token?.instance;
    this.isBroken = this.report(error);
    (this.#token ?? this).draw();
  }
}
