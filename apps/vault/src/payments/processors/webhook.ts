import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { FailureCode } from '../../platform/index.js';
import { payloadOf, signedRequest, type Receiver } from '../../webhooks/index.js';
import { openChannel, type Reply } from './channel.js';
import { FAILURE_CODES } from './failures.js';
import type { Charge, Finding, Outcome, Processor, ProcessorContext } from './processor.js';

const identifier = z.union([z.string().regex(/^\P{Cc}{1,200}$/u), z.int().transform(String)]);

/** A flaw in what is optional must not cost a certain outcome. */
const optionalIdentifier = identifier.optional().catch(undefined);

const refusal = <Status extends string>(status: Status, usualCode: FailureCode) =>
  z.object({
    status: z.literal(status),
    code: z.enum(FAILURE_CODES).catch(usualCode),
    reference: optionalIdentifier,
  });

const outcomeSchema: z.ZodType<Outcome> = z.union([
  z
    .object({
      status: z.literal('authorized'),
      reference: identifier,
      network_transaction_id: optionalIdentifier,
    })
    .transform(({ network_transaction_id, ...rest }) => ({
      ...rest,
      networkTransactionId: network_transaction_id,
    })),
  refusal('declined', 'card_declined'),
  refusal('failed', 'processor_error'),
  z.object({ status: z.literal('unknown') }),
]);

const findingSchema: z.ZodType<Finding> = outcomeSchema.or(
  z.object({ status: z.literal('absent') }),
);

/** No error status is believed, not even a 4xx: the endpoint may have charged before it failed. */
const answerIn =
  <Answer>(schema: z.ZodType<Answer>) =>
  ({ status, json }: Reply) =>
    status < 300 ? schema.safeParse(json).data : undefined;

/** The card stays in the vault, which is the point of this processor. */
const describe = (charge: Charge) => ({
  payment_id: charge.paymentId,
  order_id: charge.orderId,
  amount: charge.amount,
  currency: charge.currency,
  customer_id: charge.customerId ?? null,
  token_intent_id: charge.tokenIntentId,
  network: charge.network ?? null,
  initiator: charge.initiator,
  storage: charge.storage,
  previous_network_transaction_id: charge.previousNetworkTransactionId ?? null,
});

/** Leaves each charge to the merchant's endpoint, which sends the intent through the proxy. */
export function createWebhookProcessor(receiver: Receiver, context: ProcessorContext): Processor {
  function signed(id: string, type: string, data: object) {
    const time = context.now();
    return signedRequest(receiver, { id, payload: payloadOf(type, data, time) }, time);
  }

  return {
    name: 'webhook',
    needsIntent: true,
    takesNetworkTokens: false,
    charge(charge) {
      const request = signed(charge.paymentId, 'payment.charge', describe(charge));
      return openChannel(context, charge.paymentId).charge(request, answerIn(outcomeSchema));
    },
    lookUp({ paymentId, orderId }) {
      const data = { payment_id: paymentId, order_id: orderId };
      // A new id each time, or an endpoint that drops repeated messages would answer only once.
      const request = signed(randomUUID(), 'payment.look_up', data);
      return openChannel(context, paymentId).ask(request, answerIn(findingSchema));
    },
  };
}
