import { CheckoutError } from '../failure.js';
import type { ClientToken } from './client-token.js';

export interface SavedCard {
  id: string;
  network: string | null;
  last4: string | null;
  expiration_month: number | null;
  expiration_year: number | null;
  is_expired?: boolean;
}

export interface PaymentRecord {
  id: string;
  order_id: string;
  status: 'pending' | 'authorized' | 'declined' | 'failed';
  card: { last4: string | null; network: string | null };
  failure: { code: string; message: string } | null;
  next_action?: { type: 'challenge'; url: string } | null;
}

export interface Total {
  amount: number;
  currency: string;
}

export interface Session extends Total {
  order_id: string;
  status: 'open' | 'pending' | 'paid';
  can_save_card: boolean;
  cvv_recapture: boolean;
  saved_cards: SavedCard[];
  /** Null if any brand goes. An older vault sends neither this nor the next. */
  accepted_brands?: string[] | null;
  collect_billing_address?: boolean;
  return_url?: string;
  /** The latest. */
  payment: PaymentRecord | null;
}

export interface BillingAddress {
  country: string;
  postal_code?: string;
}

export type PaymentRequest =
  | {
      token_intent_id: string;
      save_card?: boolean;
      network?: string;
      billing_address?: BillingAddress;
    }
  | { saved_card_id: string };

/** Longer than the vault waits for a processor. */
const TIMEOUT_MS = 45_000;
const RETRY_PAUSES_MS = [300, 1200];

const CODES_BY_STATUS: Partial<Record<number, string>> = {
  401: 'session_expired',
  409: 'payment_conflict',
};

const CODES_BY_TITLE: Partial<Record<string, string>> = {
  'Total Changed': 'total_changed',
  'Order Taken': 'order_taken',
};

export const pause = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

export const isTransient = (error: unknown): boolean =>
  error instanceof CheckoutError && error.code === 'network_error';

/** The routes that a session's secret opens. No card data passes here. */
export class VaultClient {
  constructor(private readonly token: ClientToken) {}

  /** The session's public key, which tells it from any other. */
  get sessionKey(): string {
    return this.token.key;
  }

  readSession(): Promise<Session> {
    return this.#call('GET', 'session') as Promise<Session>;
  }

  pay(
    request: PaymentRequest,
    { amount, currency }: Total,
    idempotencyKey: string,
  ): Promise<PaymentRecord> {
    const headers = { 'content-type': 'application/json', 'idempotency-key': idempotencyKey };
    const body = JSON.stringify({ ...request, shown_total: { amount, currency } });
    return this.#call('POST', 'payments', headers, body) as Promise<PaymentRecord>;
  }

  readPayment(id: string): Promise<PaymentRecord> {
    return this.#call('GET', `payments/${encodeURIComponent(id)}`) as Promise<PaymentRecord>;
  }

  cancelChallenge(id: string): Promise<PaymentRecord> {
    return this.#call(
      'POST',
      `payments/${encodeURIComponent(id)}/cancel`,
    ) as Promise<PaymentRecord>;
  }

  async deleteCard(id: string): Promise<void> {
    await this.#call('DELETE', `saved-cards/${encodeURIComponent(id)}`);
  }

  /** Every call is safe to repeat: the one that charges has an idempotency key. */
  async #call(method: string, path: string, headers = {}, body?: string): Promise<unknown> {
    const authorization = `Bearer ${this.token.secret}`;
    const send = () => this.#send(path, { method, headers: { ...headers, authorization }, body });
    for (const ms of RETRY_PAUSES_MS) {
      try {
        return await send();
      } catch (error) {
        if (!isTransient(error)) throw error;
        await pause(ms);
      }
    }
    return send();
  }

  async #send(path: string, init: RequestInit): Promise<unknown> {
    const { url } = this.token;
    let reply: Response;
    let body: { title?: string; detail?: string; instance?: string };
    try {
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      reply = await fetch(`${url}/checkout/client/${path}`, { ...init, signal });
      body = JSON.parse((await reply.text()) || '{}') as object;
    } catch {
      throw new CheckoutError(
        'network_error',
        `The vault at ${url} did not answer. Check that it runs, that the page's CSP has it in connect-src, and that the page is in the application's allowed_origins.`,
      );
    }
    const { ok, status } = reply;
    if (ok) return body;
    const isPassing = status >= 500 || status === 408 || status === 429;
    const code = CODES_BY_TITLE[body.title ?? ''] ?? CODES_BY_STATUS[status] ?? 'request_refused';
    throw new CheckoutError(
      isPassing ? 'network_error' : code,
      body.detail ?? `The vault answered ${status}.`,
      body.instance,
    );
  }
}
