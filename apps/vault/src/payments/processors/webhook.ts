import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { FailureCode } from '../../platform/index.js';
import { payloadOf, signedRequest, type Receiver } from '../../webhooks/index.js';
import { openChannel, type Reply } from './channel.js';
import { declineCodeSchema, failureCodeSchema } from './failures.js';
import type { Charge, Finding, Outcome, Processor, ProcessorContext, Query } from './processor.js';

const identifier = z.union([z.string().regex(/^\P{Cc}{1,200}$/u), z.int().transform(String)]);

/** A flaw in what is optional must not cost a certain outcome. */
const optionalIdentifier = identifier.optional().catch(undefined);

const flag = z.boolean().optional().catch(undefined);

const authentication = z
  .object({ challenged: flag, liability_shifted: flag })
  .transform((it) => ({
    wasChallenged: it.challenged,
    liabilityShifted: it.liability_shifted ?? false,
  }))
  .optional()
  .catch(undefined);

const refusal = <Status extends string>(status: Status, usualCode: FailureCode) =>
  z
    .object({
      status: z.literal(status),
      code: failureCodeSchema.catch(usualCode),
      reference: optionalIdentifier,
      decline_code: declineCodeSchema,
      can_retry: flag,
      three_d_secure: authentication,
    })
    .transform(({ decline_code, can_retry, three_d_secure, ...rest }) => ({
      ...rest,
      declineCode: decline_code,
      canRetry: can_retry,
      authentication: three_d_secure,
    }));

/** `failedCode` is what a failure with no code of its own is taken for. */
const outcomeSchemaWith = (failedCode: FailureCode): z.ZodType<Outcome> =>
  z.union([
    z
      .object({
        status: z.literal('authorized'),
        reference: identifier,
        network_transaction_id: optionalIdentifier,
        network_link_id: optionalIdentifier,
        three_d_secure: authentication,
      })
      .transform(({ network_transaction_id, network_link_id, three_d_secure, ...rest }) => ({
        ...rest,
        networkTransactionId: network_transaction_id,
        networkLinkId: network_link_id,
        authentication: three_d_secure,
      })),
    refusal('declined', 'card_declined'),
    refusal('failed', failedCode),
    z.object({ status: z.literal('challenge'), url: z.string(), reference: optionalIdentifier }),
    z.object({ status: z.literal('unknown') }),
  ]);

const outcomeSchema = outcomeSchemaWith('processor_error');
const cancellationSchema = outcomeSchemaWith('authentication_cancelled');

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
  previous_network_link_id: charge.previousNetworkLinkId,
  recurring_type: charge.recurringType,
  three_d_secure: charge.threeDSecure?.mode,
  return_url: charge.threeDSecure?.returnUrl,
  billing_address: charge.billingAddress && {
    country: charge.billingAddress.country,
    postal_code: charge.billingAddress.postalCode ?? null,
  },
});

/** Leaves each charge to the merchant's endpoint, which sends the intent through the proxy. */
export function createWebhookProcessor(receiver: Receiver, context: ProcessorContext): Processor {
  function signed(id: string, type: string, data: object) {
    const time = context.now();
    return signedRequest(receiver, { id, payload: payloadOf(type, data, time) }, time);
  }

  function ask<Answer>(type: string, query: Query, schema: z.ZodType<Answer>) {
    const { paymentId, orderId, reference } = query;
    // A new id each time, or an endpoint that drops repeated messages would answer only once.
    const request = signed(randomUUID(), type, {
      payment_id: paymentId,
      order_id: orderId,
      reference,
    });
    return openChannel(context, paymentId).ask(request, answerIn(schema));
  }

  return {
    name: 'webhook',
    needsIntent: true,
    takesNetworkTokens: false,
    charge(charge) {
      const request = signed(charge.paymentId, 'payment.charge', describe(charge));
      return openChannel(context, charge.paymentId).charge(request, answerIn(outcomeSchema));
    },
    lookUp: (query) => ask('payment.look_up', query, findingSchema),
    cancel: (query) => ask('payment.cancel', query, cancellationSchema),
  };
}
