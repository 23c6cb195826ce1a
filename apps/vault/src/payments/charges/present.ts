import type { FailureCode } from '../../platform/index.js';
import { FAILURE_MESSAGES } from '../processors/failures.js';
import type { Payment } from './ledger.js';

/** All that the page learns of a payment. */
export interface ClientPayment extends Pick<Payment, 'id' | 'order_id' | 'status'> {
  card: { last4: string | null; network: string | null };
  failure: { code: FailureCode; message: string } | null;
}

type Shown = 'application_id' | 'customer_id' | 'amount' | 'currency' | 'credential';
type Results = 'saved_card_id' | 'processor' | 'processor_reference' | 'network_transaction_id';

/** A payment as the backend and its webhooks get it. */
export interface PaymentReply extends ClientPayment, Pick<Payment, Shown | Results> {
  checkout_session_id: string | null;
  initiator: 'customer' | 'merchant';
  created_at: string;
  settled_at: string | null;
}

export const initiatorOf = ({ session_id }: Payment): PaymentReply['initiator'] =>
  session_id === null ? 'merchant' : 'customer';

export function presentToClient(payment: Payment): ClientPayment {
  const { id, order_id, status, last4, brand, network, failure_code: code } = payment;
  const failure = code && { code, message: FAILURE_MESSAGES[code] };
  return { id, order_id, status, card: { last4, network: network ?? brand }, failure };
}

export function presentPayment(payment: Payment): PaymentReply {
  return {
    ...presentToClient(payment),
    amount: payment.amount,
    currency: payment.currency,
    customer_id: payment.customer_id,
    application_id: payment.application_id,
    checkout_session_id: payment.session_id,
    initiator: initiatorOf(payment),
    credential: payment.credential,
    saved_card_id: payment.saved_card_id,
    processor: payment.processor,
    processor_reference: payment.processor_reference,
    network_transaction_id: payment.network_transaction_id,
    created_at: new Date(payment.created_at).toISOString(),
    settled_at: payment.settled_at === null ? null : new Date(payment.settled_at).toISOString(),
  };
}
