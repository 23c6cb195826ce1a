import { z } from 'zod';
import { uuidSchema } from '../../../platform/index.js';

const MAX_DEPTH = 4;
const MAX_MEMBERS = 32;
const DAY_SECONDS = 86_400;

export const DEFAULT_EXPIRY_SECONDS = 30 * DAY_SECONDS;

/** Exactly one of a user, an application and a quorum. */
export interface Member {
  user?: string;
  app?: string;
  /** The one key with which `app` approves. */
  key_fingerprint?: string;
  quorum?: Quorum;
}

export interface Quorum {
  n: number;
  members: Member[];
  require_password?: boolean | null;
  require_2fa?: boolean | null;
}

function quorumSchema(depth: number): z.ZodType<Quorum> {
  const tooDeep = z.never(`Quorums may be nested ${MAX_DEPTH} deep.`);
  const member = z
    .strictObject({
      user: uuidSchema.optional(),
      app: uuidSchema.optional(),
      key_fingerprint: z.string().trim().toLowerCase().min(1).max(64).optional(),
      quorum: (depth < MAX_DEPTH ? quorumSchema(depth + 1) : tooDeep).optional(),
    })
    .refine(
      ({ user, app, quorum }) => [user, app, quorum].filter(Boolean).length === 1,
      'Give exactly one of user, app and quorum.',
    )
    .refine((it) => it.app ?? it.key_fingerprint === undefined, 'Only an app has a key.');
  return z
    .strictObject({
      n: z.int().min(1),
      members: z.array(member).min(1).max(MAX_MEMBERS),
      require_password: z.boolean().nullish(),
      require_2fa: z.boolean().nullish(),
    })
    .refine(({ n, members }) => n <= members.length, {
      path: ['n'],
      error: 'Must not exceed the number of members.',
    });
}

export const policySchema = z
  .strictObject({
    quorum: quorumSchema(1),
    protect_manage_operations: z.literal(true, 'A policy always guards its keys.').nullish(),
    protect_crypto_operations: z.boolean().nullish(),
    approval_request_expiry: z
      .int()
      .min(60)
      .max(365 * DAY_SECONDS)
      .optional(),
  })
  .meta({ id: 'ApprovalPolicy' });

export type Policy = z.output<typeof policySchema>;
