import { z } from 'zod';
import { ACTION_KINDS } from '../../customer-keys/guard.js';
import { stamp } from '../../customer-keys/stamp.js';
import { policySchema } from '../policy/policy.js';
import { STATUSES } from './schemas.js';

const principal = z
  .object({
    user: z.string().optional(),
    app: z.string().optional(),
    operator: z.literal(true).optional(),
  })
  .meta({ id: 'Principal' });

const subject = z
  .union([z.object({ sobject: z.string() }), z.object({ group: z.string() })])
  .meta({ id: 'ApprovalSubject' });

/** What a webhook is told. It holds ids and states, and no text of the requester's. */
export const requestSummarySchema = z
  .object({
    request_id: z.string(),
    status: z.enum(STATUSES),
    requester: principal,
    subjects: z.array(subject),
    reviewers: z.array(
      principal.extend({ requires_password: z.boolean(), requires_2fa: z.boolean() }),
    ),
    approvers: z.array(principal),
    denier: principal.optional(),
    created_at: stamp,
    expiry: stamp,
  })
  .meta({ id: 'ApprovalSummary' });

const state = z.custom<object>().meta({ type: 'object' }).optional();

export const requestSchema = requestSummarySchema
  .extend({
    method: z.string(),
    operation: z.string(),
    body: z.unknown().optional(),
    description: z.string().optional(),
    changes: z.array(
      z.object({ kind: z.enum(ACTION_KINDS), subject, before: state, after: state }),
    ),
    policies: z.array(z.object({ group_id: z.string(), approval_policy: policySchema })),
    denial_reason: z.string().optional(),
    failure_reason: z.string().optional(),
  })
  .meta({ id: 'ApprovalRequest', description: 'An operation that waits for a quorum.' });

export const resultSchema = z
  .object({ status: z.int(), body: z.unknown().optional() })
  .meta({ id: 'ApprovalResult', description: 'The reply that the operation would have had.' });

export type Principal = z.output<typeof principal>;
export type Subject = z.output<typeof subject>;
export type RequestSummary = z.output<typeof requestSummarySchema>;
export type RequestInfo = z.output<typeof requestSchema>;
