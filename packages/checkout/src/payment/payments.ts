import { CheckoutError, toFailure } from '../failure.js';
import type { Checkout } from '../session/checkout.js';
import { PAYMENT_CARD, presentPayment } from '../session/present.js';
import {
  isTransient,
  pause,
  type PaymentRecord,
  type PaymentRequest,
} from '../session/vault-client.js';
import type { CheckoutFailure, CheckoutInstance, PaymentEventDetail } from '../types.js';
import { awaitDecision } from './decision.js';

const FIRST_POLL_MS = 500;
const SLOWEST_POLL_MS = 5000;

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

const stamp = (): PaymentEventDetail => ({
  paymentMethodType: PAYMENT_CARD,
  timestamp: Date.now(),
});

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

/** Runs a checkout's attempts, one at a time. Each ends in exactly one success or failure. */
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
      const key = await this.#askPage();
      callSafely(this.callbacks.onPaymentStart, stamp());
      return this.#charge(await source.prepare(), key);
    });
  }

  /** Takes up a payment that was left pending, as by a reload. */
  async resume(): Promise<void> {
    const payment = this.checkout.loaded?.session.payment;
    if (payment?.status === 'pending') await this.#attempt(() => Promise.resolve(payment));
  }

  async #attempt(begin: () => Promise<PaymentRecord>): Promise<void> {
    this.#isBusy = true;
    this.checkout.setState({ isProcessing: true, paymentFailure: null });
    let payment: PaymentRecord | undefined;
    let error: CheckoutFailure | undefined;
    try {
      payment = await this.#settle(await begin());
      if (payment.failure) error = { ...payment.failure, diagnosticsId: payment.id };
    } catch (cause) {
      error = toFailure(cause);
    }
    // Freed first, so that a listener of the failure may try again.
    this.#isBusy = this.checkout.isConfirming = false;
    if (error) this.#reportFailure(error, payment);
    else if (payment?.status === 'authorized') this.#reportSuccess(payment);
  }

  #askPage(): Promise<string> {
    const { host } = this.checkout;
    return awaitDecision((decision) => {
      const isHeld = !host.emit('payment-start', { ...stamp(), ...decision });
      const { onPaymentPrepare } = this.callbacks;
      onPaymentPrepare?.(stamp(), decision);
      return isHeld || onPaymentPrepare !== undefined;
    }, host.startTimeoutMs());
  }

  async #charge(request: PaymentRequest, key: string): Promise<PaymentRecord> {
    const { client } = this.checkout.require();
    try {
      return await client.pay(request, key);
    } catch (error) {
      if (!(error instanceof CheckoutError && error.code === 'payment_conflict')) throw error;
      // Another tab, or an attempt whose reply was lost, got there first. Its outcome is ours.
      const { payment } = await client.readSession();
      if (payment) return payment;
      throw error;
    }
  }

  /** An unknown outcome is no failure: the shopper must not be invited to pay again. */
  async #settle(first: PaymentRecord): Promise<PaymentRecord> {
    const { checkout } = this;
    let payment = first;
    for (let ms = FIRST_POLL_MS; payment.status === 'pending' && !checkout.isClosed; ms *= 1.5) {
      checkout.isConfirming = true;
      checkout.host.refresh();
      const { client } = checkout.require();
      await pause(Math.min(ms, SLOWEST_POLL_MS));
      payment = await client.readPayment(payment.id).catch((error: unknown) => {
        if (isTransient(error)) return first;
        throw error;
      });
    }
    return payment;
  }

  #reportSuccess(payment: PaymentRecord): void {
    const detail = { ...stamp(), payment: presentPayment(payment) };
    this.checkout.setState({ isProcessing: false, isSuccessful: true });
    this.checkout.host.emit('payment-success', detail);
    callSafely(this.callbacks.onPaymentSuccess, detail);
  }

  #reportFailure(error: CheckoutFailure, payment?: PaymentRecord): void {
    const detail = { ...stamp(), error, ...(payment && { payment: presentPayment(payment) }) };
    this.checkout.setState({ isProcessing: false, paymentFailure: error });
    this.checkout.host.emit('payment-failure', detail);
    callSafely(this.callbacks.onPaymentFailure, detail);
  }
}
