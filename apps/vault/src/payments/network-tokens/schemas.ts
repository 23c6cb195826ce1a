import { z } from 'zod';
import { chosenIdSchema, idSchema } from '../../platform/index.js';
import { cardData } from '../../tokens/index.js';

const line = z.string().max(200).nullish();

const cardholderInfoSchema = z.strictObject({
  name: line,
  address: z
    .strictObject({
      line1: line,
      line2: line,
      line3: line,
      postal_code: line,
      city: line,
      state_code: line,
      country_code: line,
    })
    .nullish(),
});

export type CardholderInfo = z.output<typeof cardholderInfoSchema>;

export const provisionRequestSchema = z
  .strictObject({
    data: cardData.omit({ cardholder_name: true }).nullish(),
    token_id: chosenIdSchema.nullish(),
    token_intent_id: idSchema.nullish(),
    expiration_month: cardData.shape.expiration_month.nullable(),
    expiration_year: cardData.shape.expiration_year.nullable(),
    merchant_id: z.string().min(1).max(200).nullish(),
    cardholder_info: cardholderInfoSchema.nullish(),
  })
  .refine(
    (it) => [it.data, it.token_id, it.token_intent_id].filter((v) => v != null).length === 1,
    {
      path: ['data'],
      error: 'Give exactly one of data, token_id and token_intent_id.',
    },
  );

export type ProvisionRequest = z.output<typeof provisionRequestSchema>;
