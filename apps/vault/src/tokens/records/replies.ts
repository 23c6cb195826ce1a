import { z } from 'zod';
import { PAGINATION, timestamp } from '../../platform/index.js';
import { TOKEN_TYPE_NAMES, TOKEN_TYPES } from '../types/index.js';
import { summarySchema } from '../types/token-type.js';
import { privacySchema } from './privacy.js';
import { maskSchema } from './schemas.js';

export const tokenFields = z.object({
  id: z.string(),
  containers: z.array(z.string()),
  ...summarySchema.shape,
  metadata: z.record(z.string(), z.string()).optional(),
  fingerprint: z.string().optional(),
  fingerprint_expression: z.string().optional(),
  mask: maskSchema.optional(),
  search_indexes: z.array(z.string()).readonly().optional(),
  privacy: privacySchema.optional(),
  created_by: z.string().optional(),
  created_at: timestamp,
  modified_by: z.string().optional(),
  modified_at: timestamp.optional(),
  expires_at: timestamp.optional(),
  _extras: z
    .object({
      deduplicated: z.literal(true),
      deduplication_behavior: z.enum(['read_existing', 'update_existing']),
    })
    .optional(),
});

/** A token as the API shows it. */
export type TokenReply = z.output<typeof tokenFields> & { type: string; data?: unknown };

const DATA =
  "In the clear or masked, as the key's rules say, or left out. A mask of the token's own gives masked data that mask's shape.";

const dataByType = z.union(
  TOKEN_TYPE_NAMES.map((type) =>
    z.object({ type: z.literal(type), data: TOKEN_TYPES[type].shown.optional().describe(DATA) }),
  ),
);

export const tokenSchema: z.ZodType<TokenReply> = z
  .intersection(tokenFields.meta({ id: 'TokenFields' }), dataByType)
  .meta({ id: 'Token', description: 'A value that the vault holds.' });

const list = { data: z.array(tokenSchema), warnings: z.array(z.string()).optional() };

export const tokenPageSchema = z
  .object({ pagination: PAGINATION.numbered, ...list })
  .meta({ id: 'TokenPage' });
export const tokenListSchema = z
  .object({ pagination: PAGINATION.cursor, ...list })
  .meta({ id: 'TokenList' });
