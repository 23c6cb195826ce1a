import { z } from 'zod';
import { timeSchema } from '../../platform/index.js';
import { checkGrants, permissionsSchema, rulesSchema } from '../permissions/grants.js';

export const authorizationSchema = z
  .strictObject({
    nonce: z.string().min(1).max(200),
    permissions: permissionsSchema.default([]),
    rules: rulesSchema.default([]),
    expires_at: timeSchema.optional(),
  })
  .superRefine((grants, context) => checkGrants('session', grants, context));

export type Authorization = z.output<typeof authorizationSchema>;

/** A new session. The browser keeps the key, and hands the nonce to its backend. */
export interface OpenedSession {
  session_key: string;
  nonce: string;
  expires_at: string;
}
