import { z } from 'zod';
import { timestamp, walkedList } from '../../platform/index.js';
import { APPLICATION_TYPES } from '../permissions/permissions.js';
import { settings } from './schemas.js';

const author = z.string().nullable().describe('Null for the `cloister` command.');

export const keySchema = z
  .object({
    id: z.string(),
    created_by: author,
    created_at: timestamp,
    expires_at: timestamp.nullable().describe('Set once it has been rotated with a grace period.'),
  })
  .meta({ id: 'ApiKey' });

export const issuedKeySchema = keySchema
  .extend({ key: z.string().describe('No other reply has it.') })
  .meta({ id: 'IssuedApiKey' });

const newKey = z.string().optional().describe('Only in the reply that creates the application.');

export const applicationSchema = z
  .object({
    id: z.string(),
    type: z.enum(APPLICATION_TYPES),
    ...settings,
    allowed_proxies: settings.allowed_proxies.optional(),
    mask: settings.mask.optional(),
    keys: z.array(keySchema.extend({ key: newKey })),
    key: newKey,
    created_by: author,
    created_at: timestamp,
    modified_by: z.string().nullable(),
    modified_at: timestamp.nullable(),
  })
  .meta({ id: 'Application', description: 'A holder of API keys, with what they may do.' });

export const applicationListSchema = walkedList('ApplicationList', applicationSchema);

export type KeyInfo = z.output<typeof keySchema>;
export type IssuedKey = z.output<typeof issuedKeySchema>;
export type ApplicationInfo = z.output<typeof applicationSchema>;
