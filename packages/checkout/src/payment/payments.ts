import { CheckoutError, toFailure } from '../failure.js';
import type { Checkout } from '../session/checkout.js';
import { detailOf, stamp } from '../session/present.js';
import {
  pause,
  type PaymentRecord,
  type PaymentRequest,
  type Total,
} from '../session/vault-client.js';
import type { CheckoutFailure, CheckoutInstance } from '../types.js';
import { awaitDecision } from './decision.js';
import { follow, isTakenOver } from './follow.js';
import { clearOwedOutcome, owedOutcome } from './owed-outcome.js';

/** A card to pay with. */
export interface Source {
  /** Shows the shopper what to mend, and says whether there is nothing. */
  validate(): Promise<boolean>;
  /** Sends what was typed to the vault. */
  prepare(): Promise<PaymentRequest>;
}

export type Callbacks = Pick<
  CheckoutInstance,
  'onPaymentPrepare' | 'onPaymentStart' | 'onPaymentSuccess' | 'onPaymentFailure'
>;

/** Longer than a double click, whose second half must not agree to a total that has just appeared. */
const READING_MS = 1000;

const ENDED = new CheckoutError(
  'payment_aborted',
  'The checkout was removed, or given another token, before anything was charged.',
);

/** As with a listener, a callback that throws must not change how the payment ends. */
function callSafely<Detail>(
  callback: ((detail: Detail) => void) | undefined,
  detail: Detail,
): void {
  try {
    callback?.(detail);
  } catch (error) {
    reportError(error);
  }
}

/** Runs a checkout's attempts, one at a time. Each ends in one success, failure or unknown. */
export class Payments {
  #isBusy = false;

  constructor(
    private readonly checkout: Checkout,
    private readonly callbacks: Callbacks,
  ) {}

  async start(source: Source): Promise<void> {
    if (this.#isBusy || this.checkout.state.isSuccessful) return;
    this.#isBusy = true;
    const isValid = await source.validate().finally(() => (this.#isBusy = false));
    if (!isValid) return;
    await this.#attempt(async () => {
      const { session: shown } = this.checkout.require();
      // Checked before the page can hold the payment, as from then on a change is the page's own.
      const current = await this.checkout.refreshTotal().catch(() => undefined);
      if (current && (current.amount !== shown.amount || current.currency !== shown.currency))
        throw new CheckoutError('total_changed', 'The total has changed, so nothing was charged.');

      const { key, wasHeld } = await this.#askPage();
      const total = wasHeld && current ? await this.checkout.refreshTotal() : shown;
      callSafely(this.callbacks.onPaymentStart, stamp());
      return this.#charge(await source.prepare(), total, key);
    });
  }

  /** Takes up a payment that was left pending, as by a reload, or whose challenge has ended since. */
  async resume(): Promise<void> {
    const { client, loaded, state, host } = this.checkout;
    if (!client) return;
    const owed = owedOutcome(client);
    const hasExpired = state.sdkError?.code === 'session_expired';
    const payment =
      owed && hasExpired
        ? await client.readPayment(owed).catch(() => undefined)
        : loaded?.session.payment;
    if (!payment || (payment.status !== 'pending' && payment.id !== owed)) return;
    if (payment.id === owed && !payment.next_action) host.emit('challenge-end', detailOf(payment));
    await this.#attempt(() => Promise.resolve(payment), false);
  }

  /** One that is taken up never redirects: its shopper may have come back from the bank to cancel. */
  async #attempt(begin: () => Promise<PaymentRecord>, mayRedirect = true): Promise<void> {
    const { checkout } = this;
    const { client } = checkout;
    if (!client) return;
    this.#isBusy = true;
    checkout.isConfirming = false;
    checkout.setState({ isProcessing: true, paymentFailure: null });
    let payment: PaymentRecord | undefined;
    let error: CheckoutFailure | undefined;
    try {
      payment = await follow(checkout, client, await begin(), mayRedirect);
      if (payment.failure) error = { ...payment.failure, diagnosticsId: payment.id };
    } catch (cause) {
      error = toFailure(cause);
      if (checkout.isClosed && error.code !== 'network_error') error = toFailure(ENDED);
    }
    if (error?.code === 'total_changed') {
      checkout.setState({ paymentFailure: error });
      await pause(READING_MS);
    }
    // Freed first, so that a listener of the failure may try again.
    this.#isBusy = false;
    checkout.isConfirming = payment?.status === 'pending';
    if (payment && isTakenOver(checkout, payment)) return;
    clearOwedOutcome(client);
    if (error) this.#reportFailure(error, payment);
    else if (payment?.status === 'authorized') this.#reportSuccess(payment);
    else if (payment) this.#reportUnknown(payment);
  }

  async #askPage(): Promise<{ key: string; wasHeld: boolean }> {
    const { host } = this.checkout;
    let wasHeld = false;
    const key = await awaitDecision((decision) => {
      const isCancelled = !host.emit('payment-start', { ...stamp(), ...decision });
      const { onPaymentPrepare } = this.callbacks;
      onPaymentPrepare?.(stamp(), decision);
      return (wasHeld = isCancelled || onPaymentPrepare !== undefined);
    }, host.startTimeoutMs());
    return { key, wasHeld };
  }

  async #charge(request: PaymentRequest, total: Total, key: string): Promise<PaymentRecord> {
    const { client } = this.checkout.require();
    try {
      return await client.pay(request, total, key);
    } catch (error) {
      const code = error instanceof CheckoutError && error.code;
      if (code === 'total_changed') await this.checkout.refreshTotal();
      if (code !== 'payment_conflict') throw error;
      // Another tab, or an attempt whose reply was lost, got there first. Its outcome is ours.
      const { payment } = await client.readSession();
      if (payment) return payment;
      throw error;
    }
  }

  #reportUnknown(payment: PaymentRecord): void {
    this.checkout.setState({ isProcessing: false });
    this.checkout.host.emit('payment-unknown', detailOf(payment));
  }

  #reportSuccess(payment: PaymentRecord): void {
    const detail = detailOf(payment);
    this.checkout.setState({ isProcessing: false, isSuccessful: true });
    this.checkout.host.emit('payment-success', detail);
    callSafely(this.callbacks.onPaymentSuccess, detail);
  }

  #reportFailure(error: CheckoutFailure, payment?: PaymentRecord): void {
    const detail = { ...(payment ? detailOf(payment) : stamp()), error };
    this.checkout.setState({ isProcessing: false, paymentFailure: error });
    this.checkout.host.emit('payment-failure', detail);
    callSafely(this.callbacks.onPaymentFailure, detail);
  }
}
