import { z } from 'zod';
import { timeSchema, walkFields } from '../../platform/index.js';
import { ENTITY_TYPES } from './audit.js';

export const logQuerySchema = z.strictObject({
  entity_type: z.enum(ENTITY_TYPES).optional(),
  entity_id: z
    .string()
    .regex(/^\P{Cc}{1,400}$/u, 'Must be 1 to 400 printable characters.')
    .optional(),
  start_date: timeSchema.optional(),
  end_date: timeSchema.optional(),
  ...walkFields,
});

export type LogQuery = z.output<typeof logQuerySchema>;

export const logPeriodSchema = logQuerySchema.pick({ start_date: true, end_date: true });

export type LogPeriod = z.output<typeof logPeriodSchema>;
