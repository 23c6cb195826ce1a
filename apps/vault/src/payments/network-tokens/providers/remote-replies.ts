import { z } from 'zod';
import { luhnNumber } from '../../../tokens/index.js';
import { STATUSES } from './provider.js';

/** A field that a provider may leave out or send as null. */
const optional = <Value>(schema: z.ZodType<Value>) =>
  schema.nullish().transform((value) => value ?? undefined);

const text = z.string().min(1).max(2000);
const status = z.string().toLowerCase().pipe(z.enum(STATUSES));

export const statusReply = z.object({ status });

export const tokenReply = z.object({
  // It goes into a path, where dots alone would name another route.
  id: z.string().regex(/^[\w-]{1,200}$/),
  data: z.object({
    number: luhnNumber(12),
    expiration_month: z.int().min(1).max(12),
    expiration_year: z.int().min(2000).max(2999),
  }),
  par: optional(text),
  status,
});

export const cryptogramReply = z.object({ cryptogram: text, eci: optional(text) });

const image = z.object({
  url: optional(text),
  description: optional(z.string()),
  height: optional(z.number()),
  width: optional(z.number()),
});

export const accountReply = z.object({
  card_art: optional(
    z.object({
      background_color: optional(text),
      logo: optional(image),
      card_image: optional(image),
    }),
  ),
});
