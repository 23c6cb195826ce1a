import { z } from 'zod';

const encoded = z.string().describe('UTF-8 text, in base64.');

export const encryptedSchema = z
  .object({ kid: z.string(), cipher: encoded })
  .meta({ id: 'Encrypted' });

export const decryptedSchema = z
  .object({ kid: z.string(), plain: encoded, warnings: z.array(z.string()).optional() })
  .meta({ id: 'Decrypted' });

/** Each item of a key's batch succeeds or fails alone. */
export const keyBatchReplyOf = (body: z.ZodType): z.ZodType =>
  z.array(z.object({ status: z.int(), body: body.optional(), error: z.string().optional() }));

const singleItem = z.union([
  z.object({ Result: z.object({ status: z.int(), body: z.unknown() }) }),
  z.object({ Skipped: z.object({ reason: z.string() }) }),
]);

export const batchReplySchema: z.ZodType = z
  .union([
    z.object({ Batch: z.object({ items: z.array(z.lazy(() => batchReplySchema)) }) }),
    z.object({ SingleItem: singleItem }),
  ])
  .meta({ id: 'BatchReply' });
