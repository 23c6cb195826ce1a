import { z } from 'zod';
import { checkGrants, permissionsSchema, rulesSchema } from '../permissions/grants.js';

export const authorizationSchema = z
  .strictObject({
    nonce: z.string().min(1).max(200),
    permissions: permissionsSchema.default([]),
    rules: rulesSchema.default([]),
    expires_at: z.iso
      .datetime({ offset: true, error: 'Must be a time in ISO 8601, with its zone.' })
      .optional(),
  })
  .superRefine((grants, context) => checkGrants('session', grants, context));

export type Authorization = z.output<typeof authorizationSchema>;

/** A new session. The browser keeps the key, and hands the nonce to its backend. */
export interface OpenedSession {
  session_key: string;
  nonce: string;
  expires_at: string;
}
