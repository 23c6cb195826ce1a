import {
  PROTOCOL_VERSION,
  type FieldDescription,
  type FieldEvent,
  type FieldSetup,
  type Surroundings,
} from '@cloister/protocol';
import type { FieldState } from '@cloister/rules';
import type { FieldLink } from '../backend.js';
import { defer, type Deferred } from '../deferred.js';
import { failure, type CloisterError } from '../error.js';
import { showState } from './container.js';
import type { ElementCore } from './element-core.js';
import { actAsControl, submitFormOf } from './form.js';
import { nearestNumber } from './nearest-number.js';
import { darkSchemeQuery, surroundingsOf } from './surroundings.js';

/** One mount of an element, from the call of `mount` until it is unmounted. */
export class MountedField {
  readonly link: FieldLink;
  readonly ready: Deferred<void> = defer();
  /** Null until the field has started. */
  state: FieldState | null = null;
  #hasFocus = false;
  #sentSurroundings = '';
  #stopActingAsControl: (() => void) | undefined;
  readonly #darkScheme = darkSchemeQuery();

  constructor(
    readonly element: ElementCore,
    readonly container: HTMLElement,
    onFailure: (error: CloisterError) => void,
  ) {
    this.link = element.instance.backend.openField({
      container,
      setup: () => this.#setup(),
      onStart: (description) => this.#start(description),
      onEvent: (event) => this.#handle(event),
      onFailure,
    });
    this.#darkScheme?.addEventListener('change', this.#adaptQuietly);
  }

  /** Tells the field of any change in its theme, direction or card number. */
  async adapt(): Promise<void> {
    if (!this.state) return;
    const surroundings = this.#surroundings();
    const summary = JSON.stringify(surroundings);
    if (summary === this.#sentSurroundings) return;
    this.#sentSurroundings = summary;
    this.link.refresh();
    await this.link.call('adapt', surroundings);
  }

  close(reason = failure('MOUNT_ERROR', 'The element was unmounted before it was ready.')): void {
    this.link.close();
    this.ready.reject(reason);
    this.#stopActingAsControl?.();
    this.#darkScheme?.removeEventListener('change', this.#adaptQuietly);
    this.#setState(null);
  }

  /** A field that cannot be reached gets its surroundings when it starts again. */
  readonly #adaptQuietly = (): void => void this.adapt().catch(() => undefined);

  #setup(): FieldSetup {
    const { type, options } = this.element;
    return {
      version: PROTOCOL_VERSION,
      type,
      options: { ...options, messages: this.element.messagesWith(options.messages) },
      surroundings: this.#surroundings(),
    };
  }

  #surroundings(): Surroundings {
    const { type, options, instance } = this.element;
    const surroundings = surroundingsOf(
      this.container,
      options.themeMode ?? instance.options.themeMode,
      instance.options,
    );
    if (type !== 'cvv') return surroundings;
    const numbers = [...instance.fields].filter(({ element }) => element.type === 'cardNumber');
    const { cardBrandId = null, cvvLengths } = nearestNumber(this.container, numbers)?.state ?? {};
    return { ...surroundings, pairedCard: cvvLengths && { cardBrandId, cvvLengths } };
  }

  #start({ state }: FieldDescription): void {
    const isRestart = this.state !== null;
    // The container may have moved to another form or root.
    this.#stopActingAsControl?.();
    this.#stopActingAsControl = actAsControl(this.container, this.element);
    this.#hasFocus = false;
    this.#sentSurroundings = '';
    this.#setState(state);
    this.#adaptQuietly();
    showState(this.container, state, false);

    this.ready.resolve();
    if (!isRestart) this.element.events.emit('ready');
    if (this.state && (isRestart || !state.isEmpty)) this.element.events.emit('change', state);
    this.element.onSetUp?.(true);
  }

  /** Keeps the state, and tells the security codes of the instance if the card's brand changed. */
  #setState(state: FieldState | null): void {
    const isNewBrand = state?.cardBrandId !== this.state?.cardBrandId;
    this.state = state;
    // Autofill and `value` bring a number with no focus before it.
    if (state?.isBinLoading) this.element.instance.backend.prepare();
    if (!isNewBrand) return;
    for (const field of this.element.instance.fields)
      if (field.element.type === 'cvv') field.#adaptQuietly();
  }

  #handle({ name, detail }: FieldEvent): void {
    if (name === 'change') this.#setState(detail);
    if (name === 'focus' || name === 'blur') this.#hasFocus = name === 'focus';
    showState(this.container, this.state, this.#hasFocus);
    if (name === 'focus') this.element.instance.backend.prepare();

    const isAllowed = this.element.events.emit(name, detail);
    if (name === 'keydown' && detail.key === 'Enter' && isAllowed) submitFormOf(this.container);
  }
}
