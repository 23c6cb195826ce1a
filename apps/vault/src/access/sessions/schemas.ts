import { z } from 'zod';
import { timeSchema, timestamp } from '../../platform/index.js';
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

export const openedSessionSchema = z
  .object({ session_key: z.string(), nonce: z.string(), expires_at: timestamp })
  .meta({
    id: 'Session',
    description: 'The browser keeps the key, and hands the nonce to its backend.',
  });

export type OpenedSession = z.output<typeof openedSessionSchema>;
