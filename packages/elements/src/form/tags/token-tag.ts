import { isString } from '@cloister/protocol';
import { lineageOf } from '../../element/container.js';
import type { CloisterInstance } from '../../types/instance.js';
import type { Token, TokenIntent } from '../../types/tokens.js';
import { TOKEN_OPTIONS } from '../options/tables.js';
import { signatureOf } from '../options/tag-options.js';
import { listenIn } from '../submit/listen.js';
import { sendingOf } from '../submit/sending.js';
import { tokensInPage, type Tokenizer } from '../submit/tokenizers.js';
import type { FormMessages } from '../types/options.js';
import { wordIn, type Word } from '../words.js';
import { Control } from './control.js';
import { checkOrder, createToken, findLayoutError, type Order } from './create-token.js';
import { languageAround, LiveInstance } from './live-instance.js';
import { inPageOrder, type Member } from './member.js';
import { createPart, drawShadow, showText } from './shadow.js';

/** How long a token is sent again. The vault erases a card's security code after an hour. */
const REUSE_MS = 30 * 60_000;

/** A token, from the request for it until an edit. */
interface Made {
  /** Absent while it is on its way. */
  token?: Token | TokenIntent;
  /** The time from which a submit makes a new one. */
  staleAt: number;
  /** The options and fields that it was made from. */
  signature: string;
}

/** `<cloister-token>`: turns its fields into a token, whose id is its value in the form. */
export class TokenTag extends Control implements Tokenizer {
  static override readonly table = TOKEN_OPTIONS;

  readonly members = new Set<Member>();
  readonly #live = new LiveInstance();
  readonly #message = createPart('p', 'message');
  #made: Made | undefined;
  #failure: Word | undefined;
  #layoutError: { message: string; isShown: boolean } | undefined;

  constructor() {
    super();
    this.#message.setAttribute('role', 'alert');
    this.#message.tabIndex = -1;
    drawShadow(this, [document.createElement('slot'), this.#message]);
  }

  get token(): Token | TokenIntent | null {
    return this.#made?.token ?? null;
  }
  get value(): string {
    return this.token?.id ?? '';
  }
  get instance(): CloisterInstance | undefined {
    return this.#live.current;
  }
  get fields(): Member[] {
    return this.#inside().filter(({ isLeftOut }) => !isLeftOut);
  }
  get isBusy(): boolean {
    return this.form !== null && sendingOf(this.form).busy.includes(this);
  }
  /** Whether it is `optional`, and the user has not begun to fill it in. */
  get isSkipped(): boolean {
    return Boolean(this.settings.get('optional')) && this.isLeftOut;
  }

  /** Whether the form goes without this token, as it is disabled or may stay empty. */
  get isLeftOut(): boolean {
    const { fields } = this;
    if (this.matches(':disabled')) return true;
    if (fields.some(({ element }) => element?.empty === false)) return false;
    if (this.settings.get('optional')) return true;
    return this.members.size > 0 && fields.every(({ element }) => element?.valid);
  }

  get isUpToDate(): boolean {
    const made = this.#made;
    return made?.signature === this.#signature() && Date.now() < made.staleAt;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    tokensInPage.add(this);
    listenIn(this.getRootNode());
  }

  formResetCallback(): void {
    this.forget();
  }

  say(word: Word): string {
    const language = this.settings.get('language');
    const messages = this.settings.get('messages') as FormMessages | undefined;
    return wordIn(word, isString(language) ? language : languageAround(this), messages);
  }

  forget(): void {
    this.#made = undefined;
    if (this.#failure === 'form.failed') this.#failure = undefined;
    this.draw();
  }

  /** The id stays in the form, as a library may have queued a second press, and read it later. */
  renew(): void {
    if (this.#made) this.#made.staleAt = 0;
  }

  syncFields(): void {
    for (const member of [...this.members]) member.sync();
    this.draw();
  }

  /** Names at once a fault in the fields' keys, which would otherwise wait for the first submit. */
  checkLayout(): void {
    const error = findLayoutError(this.type, this.#inside());
    if (error?.message === this.#layoutError?.message) return;
    this.#layoutError = error && { message: error.message, isShown: this.report(error) };
  }

  async tokenize(): Promise<void> {
    this.forget();
    const made: Made = (this.#made = { signature: this.#signature(), staleAt: 0 });
    try {
      const order = this.#readOrder();
      if (!this.instance) return;
      made.token = await createToken(this.instance, order, this.#inside());
      made.staleAt = Date.now() + REUSE_MS;
      if (made !== this.#made) return;
      this.draw();
      this.emit('token', made.token);
    } catch (error) {
      // A field that has turned out invalid meanwhile shows that itself, and counts as edited.
      if (made !== this.#made) return;
      if (this.report(error)) this.#failure = 'form.failed';
      this.draw();
    }
  }

  draw(): void {
    const { fields } = this;
    const isBroken = this.#layoutError?.isShown || fields.some((field) => field.isBroken);
    const word = isBroken ? 'form.unavailable' : this.#failure;
    const message = word ? this.say(word) : this.customMessage;
    showText(this.#message, this.matches(':disabled') ? '' : message);
    // With no state, the browser has no id to restore when the user comes back.
    this.internals.setFormValue(this.value || null, null);
    this.setStates({ busy: this.isBusy, failed: message !== '' });
    for (const member of this.members) member.draw();

    const wrong = fields.find((field) => field.willValidate && !field.validity.valid);
    const { valueMissing, badInput, customError } = wrong?.validity ?? {};
    const anchor = (wrong ?? fields[0])?.anchor ?? this.#message;
    this.setValidity(
      { valueMissing, badInput, customError },
      wrong?.validationMessage ?? '',
      anchor,
    );
  }

  protected sync(): void {
    if (this.isConnected) {
      if (this.#failure === 'form.unavailable') this.#failure = undefined;
      void this.#follow();
    } else {
      tokensInPage.delete(this);
      this.#live.close();
      this.forget();
    }
    this.syncFields();
  }

  /** A field that has been moved away stays a member until its next sync. */
  #inside(): Member[] {
    return inPageOrder(this.members).filter((member) => lineageOf(member).includes(this));
  }

  async #follow(): Promise<void> {
    try {
      await this.#live.follow(this, this.#readOrder());
    } catch (error) {
      if (this.report(error) && !this.instance) this.#failure = 'form.unavailable';
      this.draw();
    }
  }

  #readOrder(): Order {
    const order = { ...this.settings.readAll(), name: this.name, type: this.type };
    checkOrder(order);
    return order;
  }

  #signature(): string {
    const options = ['intent', 'metadata', 'request'].map((name) => this.settings.get(name));
    const fields = this.fields.map(({ element, place }) => [element?.id, place]);
    return signatureOf([this.type, options, fields]);
  }
}
