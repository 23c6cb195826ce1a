import { z } from 'zod';
import { walkFields } from '../../platform/index.js';
import { ENTITY_TYPES } from './audit.js';

const time = z.union(
  [z.iso.datetime({ offset: true }), z.iso.date()],
  'Must be a date, or a time in ISO 8601 with its zone.',
);

export const logQuerySchema = z.strictObject({
  entity_type: z.enum(ENTITY_TYPES).optional(),
  entity_id: z
    .string()
    .regex(/^\P{Cc}{1,400}$/u, 'Must be 1 to 400 printable characters.')
    .optional(),
  start_date: time.optional(),
  end_date: time.optional(),
  ...walkFields,
});

export type LogQuery = z.output<typeof logQuerySchema>;
