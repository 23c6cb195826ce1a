import { z } from 'zod';
import { idSchema, walkFields } from '../platform/index.js';
import { eventTypeSchema } from './events.js';

export const endpointRequestSchema = z.strictObject({
  name: z
    .string()
    .regex(/^\P{Cc}{1,200}$/u, 'Must be 1 to 200 printable characters.')
    .optional(),
  url: z.string().max(2000),
  events: z.array(eventTypeSchema).min(1, 'Must list at least one type of event.').max(100),
});

export type EndpointRequest = z.output<typeof endpointRequestSchema>;

/** What is left out stays as it is. `events` replaces the whole list, and null removes the name. */
export const endpointPatchSchema = endpointRequestSchema
  .partial()
  .extend({ name: endpointRequestSchema.shape.name.unwrap().nullish() });

export type EndpointPatch = z.output<typeof endpointPatchSchema>;

export const endpointParamsSchema = z.object({ id: idSchema });
export const deliveryParamsSchema = endpointParamsSchema.extend({ delivery_id: idSchema });

export const deliveryListingSchema = z.strictObject({
  ...walkFields,
  status: z.enum(['pending', 'delivered', 'failed']).optional(),
});

export type DeliveryListing = z.output<typeof deliveryListingSchema>;
