import { Cloister, type CloisterInstance, type CvvElement } from '@cloister/elements';
import { misconfigured, toFailure } from '../failure.js';
import type {
  CheckoutEventDetails,
  CheckoutFailure,
  CheckoutState,
  PaymentMethodData,
} from '../types.js';
import type { MessageKey } from '../words/wording.js';
import { readClientToken } from './client-token.js';
import { PAYMENT_CARD, presentSavedCard } from './present.js';
import { VaultClient, type Session, type Total } from './vault-client.js';

/** What a checkout needs of the tag that it runs in. */
export interface Host {
  readonly element: Element;
  readonly language: string;
  startTimeoutMs(): number;
  challengeMode(): string | undefined;
  say(key: MessageKey, values?: Record<string, string>): string;
  /** Returns false if a listener called `preventDefault()`. */
  emit<Name extends keyof CheckoutEventDetails>(
    name: Name,
    detail: CheckoutEventDetails[Name],
  ): boolean;
  /** Draws the tag and its parts again. */
  refresh(): void;
}

/** What there is once the session has been read. */
export interface Loaded {
  session: Session;
  client: VaultClient;
  cloister: CloisterInstance;
}

/** The life of one client token in a page: its session, its state and what is selected. */
export class Checkout {
  state: CheckoutState = {
    isLoading: true,
    isProcessing: false,
    isSuccessful: false,
    sdkError: null,
    paymentFailure: null,
  };
  loaded: Loaded | undefined;
  /** It is there even if the session has expired, when it can still read a payment. */
  client: VaultClient | undefined;
  /** The id of a saved card, null for a new card, or undefined before any choice. */
  selection: string | null | undefined;
  /** The input that holds a saved card's security code. */
  codeInput: CvvElement | undefined;
  cardholderName: string | undefined;
  /** Whether the vault has a payment whose outcome it does not know yet. */
  isConfirming = false;
  isClosed = false;
  /** Whether the latest attempt began with a saved card. Undefined if it began in another page. */
  triedSavedCard: boolean | undefined;
  /** The card of the payment that succeeded in this page. */
  paidWith: PaymentMethodData | undefined;
  #dismissed: CheckoutFailure | null = null;
  #reads = 0;
  #closers: (() => void)[] = [];

  constructor(readonly host: Host) {}

  async load(clientToken: string): Promise<void> {
    this.setState({});
    try {
      const token = readClientToken(clientToken);
      const cloister = Cloister(token.key, { url: token.url, language: this.host.language });
      const client = (this.client = new VaultClient(token));
      const session = await client.readSession();
      if (this.isClosed) return;
      this.loaded = { session, client, cloister };
      this.setState({ isLoading: false, isSuccessful: session.status === 'paid' });
    } catch (error) {
      this.fail(error);
    }
  }

  require(): Loaded {
    if (this.loaded && !this.isClosed) return this.loaded;
    throw misconfigured('This checkout has ended. Use the instance of the latest cloister:ready.');
  }

  async refreshSession(): Promise<void> {
    const loaded = this.require();
    const read = ++this.#reads;
    const session = await loaded.client.readSession();
    // Replies may come out of order, and the later request has the later session.
    if (read !== this.#reads) return;
    loaded.session = session;
    this.announceSession();
  }

  /** Shows the total that the vault has now, and gives it. */
  async refreshTotal(): Promise<Total> {
    const loaded = this.require();
    const { amount, currency } = await loaded.client.readSession();
    loaded.session = { ...loaded.session, amount, currency };
    this.host.refresh();
    return { amount, currency };
  }

  /** The saved card that is chosen unless the shopper chooses, or null for a new card. */
  get defaultSelection(): string | null {
    return this.loaded?.session.saved_cards.find((card) => !card.is_expired)?.id ?? null;
  }

  announceSession(): void {
    if (!this.loaded || this.isClosed) return;
    const { saved_cards: cards, cvv_recapture: cvvRecapture } = this.loaded.session;
    this.host.emit('methods-update', [{ type: PAYMENT_CARD }]);
    const vaultedPayments = cards.map(presentSavedCard);
    this.host.emit('vault-methods-update', {
      vaultedPayments,
      cvvRecapture,
      timestamp: Date.now(),
    });
    if (this.selection && !cards.some(({ id, is_expired }) => id === this.selection && !is_expired))
      this.select(this.defaultSelection);
    this.host.refresh();
  }

  select(paymentMethodId: string | null): void {
    if (paymentMethodId === this.selection) return;
    // The first selection is the form's own default, and not the shopper's answer to a failure.
    if (this.selection !== undefined) this.dismissFailure();
    this.selection = paymentMethodId;
    this.host.emit('vault-selection-change', { paymentMethodId, timestamp: Date.now() });
    this.host.refresh();
  }

  /** The failure that the form shows. The state keeps it until the next attempt. */
  get shownFailure(): CheckoutFailure | null {
    return this.state.paymentFailure === this.#dismissed ? null : this.state.paymentFailure;
  }

  /** The shopper has changed the card, so what was said of the last one no longer holds. */
  dismissFailure(): void {
    if (!this.shownFailure || this.state.isProcessing) return;
    this.#dismissed = this.state.paymentFailure;
    this.host.refresh();
  }

  setState(changes: Partial<CheckoutState>): void {
    if (this.isClosed) return;
    this.state = { ...this.state, ...changes };
    this.host.emit('state-change', { ...this.state });
    this.host.refresh();
  }

  /** Reports that the checkout cannot work. Later errors tend to follow from the first. */
  fail(cause: unknown): void {
    if (this.state.sdkError || this.isClosed) return;
    const sdkError = toFailure(cause);
    console.error(`Cloister checkout: ${sdkError.message}`);
    this.setState({ isLoading: false, sdkError });
  }

  whenClosed(callback: () => void): void {
    if (this.isClosed) callback();
    else this.#closers.push(callback);
  }

  close(): void {
    this.isClosed = true;
    for (const callback of this.#closers) callback();
    void this.loaded?.cloister.destroy();
  }
}
