import { z } from 'zod';
import { timeSchema, timestamp, walkFields } from '../../platform/index.js';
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

const text = z.string().nullable();

export const logEntrySchema = z
  .object({
    id: z.string(),
    actor_id: text,
    actor_type: z.string(),
    entity_type: z.string(),
    entity_id: text,
    operation: z.string(),
    message: text,
    created_at: timestamp,
  })
  .meta({ id: 'LogEntry' });

export const entityTypesSchema = z.array(z.object({ display_name: z.string(), value: z.string() }));

export type LogEntry = z.output<typeof logEntrySchema>;
