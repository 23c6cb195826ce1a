import { z } from 'zod';
import { containerSchema } from '../../access/index.js';
import { idSchema, isRecord, scalarText, timeSchema } from '../../platform/index.js';
import { MAX_EXPRESSION_LENGTH } from '../expressions/evaluate.js';
import { TOKEN_TYPE_NAMES, TOKEN_TYPES, type TokenTypeName } from '../types/index.js';
import type { Mask } from '../types/token-type.js';
import { privacySchema } from './privacy.js';

const MAX_METADATA_ENTRIES = 50;
const MAX_MASK_LENGTH = 8_000;

/** Counts the entries first, as checking a hundred thousand would hold up every other request. */
const atMost = <Output>(most: number, schema: z.ZodType<Output>) =>
  z.preprocess((given, context) => {
    if (isRecord(given) && Object.keys(given).length > most)
      context.addIssue(`May have at most ${MAX_METADATA_ENTRIES} entries.`);
    return given;
  }, schema);

export const metadataSchema = atMost(
  MAX_METADATA_ENTRIES,
  z.record(z.string().min(1).max(100), scalarText(z.string().max(500))),
);

/** It may also name entries to remove, whether or not they are there. */
const metadataPatch = atMost(
  20 * MAX_METADATA_ENTRIES,
  z.record(z.string(), scalarText(z.string()).nullable()),
);

const expression = z.string().min(1).max(MAX_EXPRESSION_LENGTH);

function isMask(node: unknown): node is Mask {
  if (Array.isArray(node)) return node.every(isMask);
  return isRecord(node) ? Object.values(node).every(isMask) : typeof node === 'string';
}

export const maskSchema = z
  .custom<Mask>(isMask, 'Must be an expression, or an object or list of expressions.')
  .refine(
    (mask) => JSON.stringify(mask).length <= MAX_MASK_LENGTH,
    `May be at most ${MAX_MASK_LENGTH} characters long.`,
  )
  .meta({
    id: 'TokenMask',
    description: 'An expression, or an object or list of masks.',
    type: ['string', 'object', 'array'],
  });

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

/** The fields that a patch replaces whole. */
const replaceable = {
  containers: z.array(containerSchema).min(1).max(10).nullish(),
  search_indexes: z.array(expression).max(10).nullish(),
  fingerprint_expression: expression.nullish(),
  deduplicate_token: z.boolean().nullish(),
  expires_at: timeSchema.nullish(),
};

const optionsSchema = z.strictObject({
  id: expression.nullish(),
  metadata: metadataSchema.nullish(),
  mask: maskSchema.nullish(),
  privacy: privacySchema.nullish(),
  ...replaceable,
});

/** What a request may say of a new token, besides what it holds. */
export type TokenOptions = z.output<typeof optionsSchema>;
export type TypedData = z.output<typeof typedDataSchema>;
export type TokenRequest = TokenOptions & (TypedData | { token_intent_id: string });

export const tokenRequestSchema = optionsSchema
  .extend({
    type: typedDataSchema.shape.type.nullish(),
    data: z.unknown().optional(),
    token_intent_id: idSchema.nullish(),
  })
  .transform(({ type, data, token_intent_id, ...options }, context): TokenRequest => {
    const refuse = (field: string, message: string) => {
      context.addIssue({ code: 'custom', path: [field], message });
      return z.NEVER;
    };
    if (token_intent_id != null) {
      if (data != null) return refuse('data', 'Give either data or token_intent_id.');
      return { ...options, token_intent_id };
    }
    if (!type) return refuse('type', `Is required: one of ${TOKEN_TYPE_NAMES.join(', ')}.`);
    if (data == null) return refuse('data', 'Is required.');
    return checkData({ ...options, type, data }, context);
  });

/** What `checkData` holds a request to, for the OpenAPI document. */
export const typedDataOf = (types: readonly TokenTypeName[]): z.ZodObject[] =>
  types.map((type) => z.object({ type: z.literal(type), data: TOKEN_TYPES[type].data }));

export const describedTokenRequest = z.intersection(
  z.object(optionsSchema.shape).meta({ id: 'TokenOptions' }),
  z.union([...typedDataOf(TOKEN_TYPE_NAMES), z.object({ token_intent_id: idSchema })]),
);

/** A JSON merge patch. What is merged is checked once it has been. */
export const tokenPatchSchema = z.strictObject({
  data: z.unknown().optional(),
  metadata: metadataPatch.nullish(),
  mask: z.unknown().optional(),
  privacy: privacySchema.nullish(),
  ...replaceable,
});

export type TokenPatch = z.output<typeof tokenPatchSchema>;
