import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { misconfigured } from '../failure.js';
import { createInstance } from '../instance.js';
import type { Payments, Source } from '../payment/payments.js';
import { savedCard } from '../payment/sources.js';
import { Checkout, type Host } from '../session/checkout.js';
import { isEnterHeld, listenForSubmits, type OnSubmit } from '../submit-events.js';
import type { CheckoutInstance, PaymentSuccess } from '../types.js';
import type { CheckoutMessages } from '../words/english.js';
import { readLanguage, wordingOf, type MessageKey } from '../words/wording.js';
import { closest } from './ancestors.js';
import { layoutSlot } from './layout-slot.js';
import { placeOfFailure, renderNotices } from './notices.js';
import { SCREENS, screenOf } from './screens.js';
import { BASE, PARTS } from './styles.js';

const START_TIMEOUT_MS = 30_000;

const ENDINGS = ['challenge-end', 'payment-success', 'payment-failure', 'payment-unknown'];

const hasLanguage = (node: Node): node is HTMLElement => node instanceof HTMLElement && !!node.lang;

/** A tag inside a checkout. */
export interface Member extends LitElement {
  /** Only a card form has a card. */
  readCard?: (checkout: Checkout) => Source;
  /** Only a tag that can draw a pay button says. */
  readonly paysWithSavedCard?: boolean;
}

/** `<cloister-checkout>`: runs the session of its client token, for the tags inside it. */
export class CheckoutRoot extends LitElement {
  static override properties = {
    clientToken: { attribute: 'client-token' },
    startTimeout: { attribute: 'start-timeout', type: Number },
    challengeMode: { attribute: 'challenge-mode' },
    messages: { type: Object },
  };
  static override styles = [
    BASE,
    SCREENS,
    css`
      :host {
        line-height: 1.4;
      }
    `,
  ];

  declare clientToken: string | null | undefined;
  declare startTimeout: number | null | undefined;
  declare challengeMode: 'dialog' | 'redirect' | null | undefined;
  declare messages: Partial<CheckoutMessages> | null | undefined;

  readonly members = new Set<Member>();
  checkout: Checkout | undefined;
  instance: CheckoutInstance | undefined;
  language = 'en';
  /** The tag that shows a failure, above its button. If there is none, this one does. */
  failurePlace: Member | undefined;
  #payments: Payments | undefined;
  #stopListening: (() => void) | undefined;
  #wasProcessing = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopListening = listenForSubmits(this, this.submit);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
    // A tag that is being moved is back by the time of this update, and keeps its session.
    this.requestUpdate();
  }

  say(key: MessageKey, values?: Record<string, string>): string {
    return wordingOf(key, this.language, this.messages, values);
  }

  readonly submit: OnSubmit = (name, { paymentMethodId }) => {
    const { checkout } = this;
    if (!checkout?.loaded || checkout.state.sdkError || isEnterHeld()) return;
    const pay = async (): Promise<void> =>
      this.#payments?.start(
        name === 'cloister:card-submit'
          ? this.#readCard(checkout)
          : savedCard(checkout, paymentMethodId ?? checkout.selection),
      );
    // No attempt has begun, and only the page's developer can mend this.
    pay().catch(reportError);
  };

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('clientToken') || !this.isConnected) {
      this.checkout?.close();
      this.checkout = this.instance = this.#payments = undefined;
    }
    if (!this.checkout && this.isConnected && this.clientToken) void this.#open(this.clientToken);
    this.failurePlace = placeOfFailure(this.checkout, this.members);
    for (const member of this.members) member.requestUpdate();
  }

  protected override render(): TemplateResult {
    const screen = screenOf(this);
    const standard = html`<cloister-vault-manager exportparts=${PARTS}></cloister-vault-manager>
      <cloister-payment-method exportparts=${PARTS}></cloister-payment-method>`;
    return html`<div dir=${/^ar\b/.test(this.language) ? 'rtl' : nothing}>
      <div ?hidden=${screen !== undefined}>${layoutSlot(this, 'main', standard)}</div>
      ${screen} ${renderNotices(this)}
    </div>`;
  }

  protected override updated(): void {
    // The button that had the focus is gone.
    if (this.#wasProcessing && this.checkout?.state.isSuccessful)
      this.renderRoot.querySelector<HTMLElement>('.complete')?.focus();
    this.#wasProcessing = this.checkout?.state.isProcessing ?? false;
  }

  async #open(clientToken: string): Promise<void> {
    this.language = readLanguage(closest<HTMLElement>(this, hasLanguage)?.lang ?? '');
    const host = this.#asHost(({ payment }) => (checkout.paidWith = payment.paymentMethodData));
    const checkout: Checkout = (this.checkout = new Checkout(host));
    const { instance, payments } = createInstance(checkout);
    this.#payments = payments;
    await checkout.load(clientToken);
    if (checkout.isClosed) return;
    if (checkout.loaded) {
      this.instance = instance;
      checkout.host.emit('ready', instance);
      checkout.announceSession();
    }
    await payments.resume();
  }

  #readCard(checkout: Checkout): Source {
    const form = [...this.members].find((member) => member.readCard);
    if (!form?.readCard) throw misconfigured('This checkout has no cloister-card-form.');
    return form.readCard(checkout);
  }

  #asHost(onPaid: (detail: PaymentSuccess) => void): Host {
    return {
      element: this,
      language: this.language,
      challengeMode: () => this.challengeMode?.trim().toLowerCase(),
      startTimeoutMs: () =>
        (Number(this.startTimeout) > 0 && this.startTimeout) || START_TIMEOUT_MS,
      emit: (name, detail) => {
        if (name === 'payment-success') onPaid(structuredClone(detail) as PaymentSuccess);
        const cancelable = name === 'payment-start';
        const init = { detail, bubbles: true, composed: true, cancelable };
        const event = () => new CustomEvent(`cloister:${name}`, init);
        const wasConnected = this.isConnected;
        const goesOn = this.dispatchEvent(event());
        // A removed tag's events cannot bubble, and the page must still learn how its payment ended.
        if (!wasConnected && ENDINGS.includes(name)) this.ownerDocument.dispatchEvent(event());
        return goesOn;
      },
      say: (key, values) => this.say(key, values),
      refresh: () => this.requestUpdate(),
    };
  }
}
