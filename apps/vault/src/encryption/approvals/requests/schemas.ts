import { z } from 'zod';
import { uuidSchema } from '../../../platform/index.js';
import { MAX_FORMAT_VALUES } from '../../customer-keys/fpe-setting.js';
import { withAtMost } from '../../http/sizes.js';
import { passwordSchema, totpSchema } from '../users/schemas.js';

export const STATUSES = ['PENDING', 'APPROVED', 'DENIED', 'FAILED', 'EXPIRED'] as const;

const upperCase = z.string().toUpperCase();
const note = z.string().max(1_000).nullish();

export const submissionSchema = z.strictObject({
  method: upperCase.pipe(z.enum(['POST', 'PUT', 'PATCH', 'DELETE'])).nullish(),
  operation: z.string().trim().max(400),
  // Room for a key with the largest format.
  body: withAtMost(MAX_FORMAT_VALUES + 1_000, z.unknown()).optional(),
  description: note,
});

export const proofSchema = z
  .strictObject({
    password: passwordSchema.nullish(),
    totp: totpSchema.nullish(),
    u2f: z.null().optional(),
  })
  .nullish();

export const denialSchema = z.strictObject({ reason: note }).nullish();

export const requestListingSchema = z.strictObject({
  requester: uuidSchema.optional(),
  reviewer: uuidSchema.optional(),
  subject: uuidSchema.optional(),
  status: upperCase.pipe(z.enum(STATUSES)).optional(),
  limit: z.coerce.number().int().min(1).max(1_000).default(100),
  start: uuidSchema.optional().describe('The last request_id of the page before.'),
});

export type Submission = z.output<typeof submissionSchema>;
export type Listing = z.output<typeof requestListingSchema>;
export type Status = (typeof STATUSES)[number];
