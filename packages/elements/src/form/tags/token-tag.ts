import { isString } from '@cloister/protocol';
import type { CloisterInstance } from '../../types/instance.js';
import type { Token, TokenIntent } from '../../types/tokens.js';
import { TOKEN_OPTIONS } from '../options/tables.js';
import { signatureOf } from '../options/tag-options.js';
import { listenIn } from '../submit/listen.js';
import { tokensInPage, type Tokenizer } from '../submit/tokenizers.js';
import type { FormMessages } from '../types/options.js';
import { wordIn, type Word } from '../words.js';
import { Control } from './control.js';
import { checkOrder, createToken, type Order } from './create-token.js';
import { languageAround, LiveInstance } from './live-instance.js';
import { inPageOrder, type Member } from './member.js';
import { createPart, drawShadow, showText } from './shadow.js';

/** How long a token may be sent again, by a user who is still waiting for the first reply. */
const REUSE_MS = 60_000;

interface Made {
  token: Token | TokenIntent;
  at: number;
  /** The options and fields that it was made from. */
  signature: string;
  sentBy?: Event;
}

/** `<cloister-token>`: turns its fields into a token, whose id is its value in the form. */
export class TokenTag extends Control implements Tokenizer {
  static override readonly table = TOKEN_OPTIONS;

  readonly members = new Set<Member>();
  isBusy = false;
  readonly #live = new LiveInstance();
  readonly #message = createPart('p', 'message');
  #made: Made | undefined;
  /** Counts what makes a token stale, so that one still on its way can be dropped. */
  #edits = 0;
  #failure: Word | undefined;

  constructor() {
    super();
    this.#message.setAttribute('role', 'alert');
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
    return inPageOrder(this.members).filter(({ isDisabled }) => !isDisabled);
  }

  /** Whether the form goes without this token, as it is disabled or may stay empty. */
  get isLeftOut(): boolean {
    const { fields } = this;
    if (this.matches(':disabled')) return true;
    if (fields.some(({ element }) => element?.empty === false)) return false;
    if (this.settings.get('optional')) return true;
    return this.members.size > 0 && fields.every(({ element }) => element?.valid);
  }

  /** A script that took the last submit may have spent the token: a payment erases a card's code. */
  get isUpToDate(): boolean {
    const made = this.#made;
    return (
      made?.signature === this.#signature() &&
      !made.sentBy?.defaultPrevented &&
      Date.now() - made.at < REUSE_MS
    );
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
    this.#edits++;
    this.#made = undefined;
    if (this.#failure === 'form.failed') this.#failure = undefined;
    this.draw();
  }

  noteSent(event: Event): void {
    if (this.isLeftOut || !this.isUpToDate) this.forget();
    else if (this.#made) this.#made.sentBy = event;
  }

  setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    for (const member of this.members) member.sync();
    this.draw();
  }

  async tokenize(): Promise<boolean> {
    this.forget();
    const [edits, signature] = [this.#edits, this.#signature()];
    try {
      const order = this.#readOrder();
      if (!this.instance) return false;
      const token = await createToken(this.instance, order, inPageOrder(this.members));
      if (edits !== this.#edits) return false;
      this.#made = { token, signature, at: Date.now() };
      this.draw();
      this.emit('token', token);
      return true;
    } catch (error) {
      // A field that has turned out invalid meanwhile shows that itself, and counts as edited.
      if (edits !== this.#edits) return false;
      if (this.report(error)) this.#failure = 'form.failed';
      this.draw();
      return false;
    }
  }

  draw(): void {
    const isBroken = this.fields.some((field) => field.isBroken);
    const word = isBroken ? 'form.unavailable' : this.#failure;
    showText(this.#message, word && !this.matches(':disabled') ? this.say(word) : '');
    // With no state, the browser has no id to restore when the user comes back.
    this.internals.setFormValue(this.value || null, null);
    this.setValidity({}, '');
    this.setStates({ busy: this.isBusy, failed: word !== undefined });
    for (const member of this.members) member.draw();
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
    for (const member of [...this.members]) member.sync();
    this.draw();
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
