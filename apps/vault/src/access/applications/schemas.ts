import { z } from 'zod';
import { idSchema, queryFlag, repeatable, walkFields } from '../../platform/index.js';
import { allowedOriginSchema } from '../callers/origins.js';
import { checkGrants, permissionsSchema, rulesSchema } from '../permissions/grants.js';
import { APPLICATION_TYPES } from '../permissions/permissions.js';
import { maskSchema } from './mask.js';

const MAX_GRACE_SECONDS = 30 * 24 * 60 * 60;

const printable = z.string().regex(/^\P{Cc}{1,200}$/u, 'Must be 1 to 200 printable characters.');
const type = z.enum(APPLICATION_TYPES);

export const settings = {
  name: printable,
  permissions: permissionsSchema,
  rules: rulesSchema,
  // All of these go into one header, and reverse proxies limit its size.
  allowed_origins: z.array(allowedOriginSchema).max(50),
  allowed_expressions: z.array(z.string().max(2_000)).max(100),
  allow_deduplication: z.boolean(),
  allowed_proxies: z
    .array(z.uuid('Must be the id of a proxy, and not its key.').toLowerCase())
    .max(100),
  bin_length: z.literal([6, 8]),
  mask: maskSchema,
};

export const applicationRequestSchema = z
  .strictObject({
    name: settings.name,
    type,
    permissions: settings.permissions.default([]),
    rules: settings.rules.default([]),
    allowed_origins: settings.allowed_origins.default([]),
    allowed_expressions: settings.allowed_expressions.default([]),
    allow_deduplication: settings.allow_deduplication.default(false),
    allowed_proxies: settings.allowed_proxies.optional(),
    bin_length: settings.bin_length.default(6),
    mask: settings.mask.optional(),
  })
  .superRefine((request, context) => {
    checkGrants(request.type, request, context);
    if (request.type === 'management' && request.allowed_origins.length > 0) {
      const message = 'A management application has no allowed origins.';
      context.addIssue({ code: 'custom', path: ['allowed_origins'], message });
    }
    if (request.type !== 'public' && request.allowed_proxies?.length) {
      const message =
        'Only a public application has allowed proxies. A private one needs token:use.';
      context.addIssue({ code: 'custom', path: ['allowed_proxies'], message });
    }
    if (request.type !== 'private' && request.mask) {
      const message = 'Only a private application has a mask.';
      context.addIssue({ code: 'custom', path: ['mask'], message });
    }
  });

export const creationSchema = applicationRequestSchema.safeExtend({
  create_key: z.boolean().default(true),
});

/** What is left out stays as it is: Basis Theory's SDK cannot send the fields that are ours alone. */
export const changesSchema = z.strictObject(settings).partial();

export const rotationSchema = z.strictObject({
  grace_period_seconds: z.int().min(0).max(MAX_GRACE_SECONDS).default(0),
});

/** Goes ahead even if an approval policy can then never be met. */
export const forceSchema = z.object({ force: queryFlag.optional() });

export const filterSchema = z.strictObject({ id: repeatable(idSchema), type: repeatable(type) });
export const listingSchema = filterSchema.extend(walkFields);
export const applicationParamsSchema = z.object({ id: idSchema });
export const keyParamsSchema = applicationParamsSchema.extend({ key_id: idSchema });

export type ApplicationRequest = z.output<typeof applicationRequestSchema>;
export type Creation = z.output<typeof creationSchema>;
export type Changes = z.output<typeof changesSchema>;
export type Rotation = z.output<typeof rotationSchema>;
export type Filter = Partial<z.output<typeof filterSchema>>;
export type Listing = Filter & Omit<z.output<typeof listingSchema>, keyof Filter>;
export type KeyParams = z.output<typeof keyParamsSchema>;

/** A holder of API keys. */
export interface Application extends ApplicationRequest {
  id: string;
}
