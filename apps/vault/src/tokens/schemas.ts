import { z } from 'zod';
import { containerSchema } from '../access/rules.js';
import { TOKEN_TYPE_NAMES, TOKEN_TYPES, type TokenTypeName } from './types/index.js';

const MAX_METADATA_ENTRIES = 50;

const metadataSchema = z
  .record(z.string().min(1).max(100), z.string().max(500))
  .refine(
    (metadata) => Object.keys(metadata).length <= MAX_METADATA_ENTRIES,
    `May have at most ${MAX_METADATA_ENTRIES} entries.`,
  );

/** The fields that tokens and token intents share. */
export const typedDataSchema = z.strictObject({
  type: z.enum(TOKEN_TYPE_NAMES),
  data: z.custom<unknown>((data) => data != null, 'Is required.'),
});

/** A zod transform that holds `data` to the schema of the request's `type`. */
export function checkData<Request extends { type: TokenTypeName; data: unknown }>(
  request: Request,
  context: z.RefinementCtx,
): Request {
  const result = TOKEN_TYPES[request.type].data.safeParse(request.data);
  for (const issue of result.error?.issues ?? []) {
    context.addIssue({ ...issue, path: ['data', ...issue.path] });
  }
  return { ...request, data: result.data };
}

export const tokenRequestSchema = typedDataSchema
  .extend({
    metadata: metadataSchema.nullish(),
    containers: z.array(containerSchema).min(1).max(10).nullish(),
    expires_at: z.iso
      .datetime({ offset: true, error: 'Must be a time such as 2030-01-01T00:00:00Z.' })
      .transform(Date.parse)
      .nullish(),
  })
  .transform(checkData);

export type TokenRequest = z.output<typeof tokenRequestSchema>;

export const idParamsSchema = z.object({ id: z.string() });
