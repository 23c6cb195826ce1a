// What Fortanix's clients and examples send with a key, and the vault has no use for.

import { z } from 'zod';
import { isRecord } from '../../platform/index.js';

export const unusedFields = {
  attributes: z.strictObject({ app_manageable: z.boolean().optional() }).optional(),
  transient: z.literal(false, 'Every key is stored.').optional(),
  expirationDate: z.null('Give a deactivation_date in its place.').optional(),
  pub_exponent: z.int().optional(),
};

type Unused = keyof typeof unusedFields;

export function withoutUnused<Request extends object>(request: Request): Omit<Request, Unused> {
  const used = Object.entries(request).filter(([field]) => !Object.hasOwn(unusedFields, field));
  return Object.fromEntries(used) as Omit<Request, Unused>;
}

/** Generated clients send null for the fields of every other kind of key. */
export const ignoringNulls = <Output>(schema: z.ZodType<Output>): z.ZodType<Output> =>
  z.preprocess(
    (body) =>
      isRecord(body)
        ? Object.fromEntries(Object.entries(body).filter(([, value]) => value !== null))
        : body,
    schema,
  );
