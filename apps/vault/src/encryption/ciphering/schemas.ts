import { isUtf8 } from 'node:buffer';
import { z } from 'zod';
import { lowerUuid } from '../../platform/index.js';
import { referenceIn } from '../customer-keys/schemas.js';

/** About as many short values as a request's body has room for. */
export const MAX_BATCH_ITEMS = 5_000;

/** Text, as base64 of its UTF-8. */
const encodedText = z
  .string()
  .transform((encoded, context) => {
    const bytes = Buffer.from(encoded, 'base64');
    // Node skips what it cannot read, so only the way back shows that nothing was lost.
    if (bytes.toString('base64') !== encoded) {
      context.addIssue('Must be standard base64, with its padding and no white space.');
    } else if (!isUtf8(bytes)) {
      context.addIssue('Must be base64 of UTF-8 text. Was it sent without being encoded?');
    }
    return bytes.toString();
  })
  .describe('UTF-8 text, in base64.');

const kid = z.string().min(1).max(100).overwrite(lowerUuid);

const keyReferenceSchema = z
  .strictObject({ kid, name: z.string().min(1).max(400) })
  .partial()
  .transform(referenceIn);

/** Generated clients send the fields of the other modes as null. */
const otherModes = z.null('Must be left out: FPE takes none.').optional();

const common = {
  key: keyReferenceSchema.nullish(),
  alg: z.literal('AES'),
  mode: z.enum(['FPE', 'FF1']),
  iv: otherModes,
  ad: otherModes,
};

export const encryptSchema = z.strictObject({ ...common, plain: encodedText, tag_len: otherModes });

export const decryptSchema = z.strictObject({
  ...common,
  alg: common.alg.nullish(),
  cipher: encodedText,
  masked: z.boolean().nullish(),
  tag: otherModes,
});

export const TOO_MANY = `May hold at most ${MAX_BATCH_ITEMS} items.`;

/** Items are checked in their turn, so that a bad one fails alone. */
export const keyBatchSchema = z.array(z.unknown()).max(MAX_BATCH_ITEMS, TOO_MANY);

export const keyBatchItemSchema = <Request>(
  request: z.ZodType<Request>,
): z.ZodType<{ kid: string; request: Request }> => z.strictObject({ kid, request });

const singleItemSchema = z.strictObject({
  method: z.string(),
  operation: z.string().describe("A route's path."),
  body: z.unknown().optional(),
});

export type SingleItem = z.output<typeof singleItemSchema>;

interface Batch<Item> {
  batch_execution_type: 'Serial' | 'Unordered';
  items: Item[];
}

/** One of the two is set. */
export interface BatchRequest {
  Batch?: Batch<BatchRequest>;
  SingleItem?: SingleItem;
}

/** One level of a batch, whose own items are checked by `item`. */
export const batchLevelSchema = <Item>(
  item: z.ZodType<Item>,
): z.ZodType<Omit<BatchRequest, 'Batch'> & { Batch?: Batch<Item> }> =>
  z
    .strictObject({
      Batch: z
        .strictObject({
          batch_execution_type: z.enum(['Serial', 'Unordered']),
          items: z.array(item),
        })
        .optional(),
      SingleItem: singleItemSchema.optional(),
    })
    .refine((it) => !it.Batch !== !it.SingleItem, 'Give either a Batch or a SingleItem.');

/** Describes a whole batch. Checking one at a stroke takes too long: see `readBatch`. */
export const batchSchema: z.ZodType<BatchRequest> = batchLevelSchema(
  z.lazy(() => batchSchema),
).meta({ id: 'BatchRequest' });
