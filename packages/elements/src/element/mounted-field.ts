import {
  PROTOCOL_VERSION,
  randomId,
  type ElementKind,
  type FieldDescription,
  type FieldEvent,
  type FieldSetup,
  type FrameOptions,
  type Surroundings,
} from '@cloister/protocol';
import type { FieldState, Messages } from '@cloister/rules';
import type { FieldLink } from '../backend.js';
import { defer, type Deferred } from '../deferred.js';
import { failure, type CloisterError } from '../error.js';
import type { InstanceContext } from '../instance-context.js';
import { showState, watchPlace } from './container.js';
import type { ElementEvents } from './element-events.js';
import { pressEscapeIn } from './escape.js';
import { actAsControl, isInDisabledFieldset, submitFormOf } from './form.js';
import { nearestNumber } from './nearest-number.js';
import { darkSchemeQuery, surroundingsOf } from './surroundings.js';

const LOST = { isValid: false, isEmpty: true, isComplete: false, error: null };

export type Instance = InstanceContext<MountedField>;

/** What a field needs of the element that it is a mount of. */
interface Owner {
  readonly id: string;
  readonly instance: Instance;
  readonly type: ElementKind;
  readonly options: FrameOptions;
  readonly events: ElementEvents;
  readonly onSetUp: ((isFresh: boolean) => void) | undefined;
  messagesWith: (own: Messages | undefined) => Messages;
  unmount: () => void;
  focus: () => void;
  clear: () => void;
}

/** One mount of an element, from the call of `mount` until it is unmounted. */
export class MountedField {
  readonly link: FieldLink;
  readonly ready: Deferred<void> = defer();
  /** Null until the field has started, and while its container is out of the page. */
  state: FieldState | null = null;
  #firstState: FieldState | undefined;
  readonly #cardId = randomId();
  #stopWatching: () => void;
  #hasFocus = false;
  #sentSurroundings = '';
  #stopActingAsControl: (() => void) | undefined;
  readonly #darkScheme = darkSchemeQuery();

  constructor(
    readonly element: Owner,
    readonly container: HTMLElement,
    onFailure: (error: CloisterError) => void,
  ) {
    this.link = element.instance.backend.openField({
      container,
      shape: element,
      setup: () => this.#setup(),
      onStart: (...started) => this.#start(...started),
      onEvent: (event) => this.#handle(event),
      onFailure,
    });
    this.#darkScheme?.addEventListener('change', this.#adaptQuietly);
    this.#stopWatching = watchPlace(container, this.checkPlace);
    // A copy of the page comes with the classes of the field that it was made from.
    showState(container, null, false);
  }

  get isInPage(): boolean {
    return this.container.isConnected && this.#isInContainer;
  }

  /** The field with the card number that this one goes with, or the account number that it confirms. */
  get number(): MountedField | undefined {
    const { type, options, instance } = this.element;
    const { confirms } = options;
    if (!confirms && (type === 'cardNumber' || type === 'card' || type === 'accountNumber'))
      return this;
    const numbers = [...instance.fields].filter(({ element }) =>
      confirms
        ? element.id === confirms && element.type === type
        : element.type === 'cardNumber' || (element.type === 'card' && type === 'cardholderName'),
    );
    return nearestNumber(this.container, numbers);
  }

  /** Follows what the page has done. A container that has left it may be put back, but a frame not. */
  readonly checkPlace = (): void => {
    if (this.isInPage) {
      this.#adaptQuietly();
      return;
    }
    const hadText = this.state?.isEmpty === false;
    if (!this.#isInContainer) this.element.unmount();
    this.#setState(null);
    showState(this.container, null, false);
    if (hadText) this.element.events.emit('change', { ...this.#firstState, ...LOST });
  };

  /** Tells the field of any change in its theme, direction, fieldset or card number. */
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
    this.#stopWatching();
    this.link.close();
    this.ready.reject(reason);
    this.#stopActingAsControl?.();
    this.#darkScheme?.removeEventListener('change', this.#adaptQuietly);
    this.#setState(null);
  }

  /** A field that cannot be reached gets its surroundings when it starts again. */
  readonly #adaptQuietly = (): void => void this.adapt().catch(() => undefined);

  get #isInContainer(): boolean {
    const { node } = this.link;
    return !node || this.container.contains(node);
  }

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
    const { number } = this;
    const { cardBrandId = null, cvvLengths } = (type === 'cvv' && number?.state) || {};
    return {
      ...surroundings,
      isDisabled: isInDisabledFieldset(this.container),
      // A code with a brand of its own is that of a saved card, and not of the one being filled in.
      cardId: number && !options.cardBrand ? number.#cardId : undefined,
      pairedCard: cvvLengths && { cardBrandId, cvvLengths },
    };
  }

  #start({ state }: FieldDescription, { surroundings }: FieldSetup): void {
    const isRestart = this.#firstState !== undefined;
    this.#firstState ??= state;
    // The container may have moved to another form or root.
    this.#stopActingAsControl?.();
    this.#stopActingAsControl = actAsControl(this.container, this.element);
    this.#stopWatching();
    this.#stopWatching = watchPlace(this.container, this.checkPlace);
    this.#hasFocus = false;
    this.#sentSurroundings = JSON.stringify(surroundings);
    this.#setState(state);
    this.#adaptQuietly();
    showState(this.container, state, false);

    this.ready.resolve();
    if (!isRestart) this.element.events.emit('ready');
    if (this.state && (isRestart || !state.isEmpty)) this.element.events.emit('change', state);
    this.element.onSetUp?.(true);
  }

  /** Keeps the state, and tells the instance's fields if a number has come, gone or changed its brand. */
  #setState(state: FieldState | null): void {
    const isNews = !state !== !this.state || state?.cardBrandId !== this.state?.cardBrandId;
    this.state = state;
    // Autofill and `value` bring a number with no focus before it.
    if (state?.isBinLoading) this.element.instance.backend.prepare();
    if (!isNews) return;
    for (const field of this.element.instance.fields) if (field !== this) field.#adaptQuietly();
  }

  #handle({ name, detail }: FieldEvent): void {
    if (name === 'change') this.#setState(detail);
    if (name === 'focus' || name === 'blur') this.#hasFocus = name === 'focus';
    showState(this.container, this.state, this.#hasFocus);
    if (name === 'focus') this.element.instance.backend.prepare();

    const isAllowed = this.element.events.emit(name, detail);
    if (name !== 'keydown' || !isAllowed) return;
    if (detail.key === 'Enter') submitFormOf(this.container);
    else pressEscapeIn(this.container, detail);
  }
}
