import {
  idempotencyKeyOf,
  idParamsSchema,
  untyped,
  type BodyOf,
  type Replier,
  type SendOnce,
  type Server,
} from '../../platform/index.js';
import type { Attempt } from './pay-once.js';
import type { Payments } from './payments.js';
import { paymentListSchema, paymentSchema, savedCardListSchema } from './replies.js';
import {
  customerSchema,
  paymentListingSchema,
  paymentRequestSchema,
  settlementSchema,
} from './schemas.js';

/** 201 for a new payment, and 200 for a repeat of its key. A decline is no error. */
export async function sendAttempt<Reply extends Replier>(
  reply: Reply,
  { payment, isNew }: Attempt<BodyOf<Reply>>,
): Promise<void> {
  await untyped(reply)
    .code(isNew ? 201 : 200)
    .send(payment);
}

export function paymentRoutes(server: Server, payments: Payments, sendOnce: SendOnce): void {
  const response = { 200: paymentSchema };
  const charge = {
    config: { holdsData: true },
    schema: { body: paymentRequestSchema, response: { ...response, 201: paymentSchema } },
  };
  server.post('/payments', charge, async (request, reply) =>
    sendAttempt(
      reply,
      await payments.create(request.caller, request.body, idempotencyKeyOf(request)),
    ),
  );

  server.get(
    '/payments/:id',
    { schema: { params: idParamsSchema, response } },
    ({ caller, params }) => payments.read(caller, params.id),
  );
  server.get(
    '/payments',
    { schema: { querystring: paymentListingSchema, response: { 200: paymentListSchema } } },
    ({ caller, query }) => payments.list(caller, query),
  );

  const settlement = {
    ...charge,
    schema: { params: idParamsSchema, body: settlementSchema, response },
  };
  server.post('/payments/:id/settle', settlement, ({ caller, params, body }, reply) =>
    sendOnce(reply, payments.settle(caller, params.id, body), 200),
  );

  server.get(
    '/saved-cards',
    { schema: { querystring: customerSchema, response: { 200: savedCardListSchema } } },
    ({ caller, query }) => payments.listCards(caller, query.customer_id),
  );
}
