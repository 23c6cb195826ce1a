import { z } from 'zod';
import { timestamp, walkedList } from '../platform/index.js';
import { eventTypeSchema } from './events.js';

/** An endpoint as the API shows it. */
export const webhookSchema = z
  .object({
    id: z.string(),
    name: z.string().optional(),
    url: z.string(),
    events: z.array(eventTypeSchema),
    status: z.enum(['enabled', 'disabled']).describe('An answer of 410 disables an endpoint.'),
    disabled_at: timestamp.nullable(),
    created_by: z.string(),
    created_at: timestamp,
  })
  .meta({ id: 'Webhook' });

/** The one reply that shows an endpoint's secret. */
export const createdWebhookSchema = webhookSchema
  .extend({ secret: z.string().describe('Verifies its events. It is never shown again.') })
  .meta({ id: 'CreatedWebhook' });

export const webhookListSchema = z
  .object({ data: z.array(webhookSchema) })
  .meta({ id: 'WebhookList' });

/** A delivery as the API shows it. */
export const webhookDeliverySchema = z
  .object({
    id: z.string().describe('The webhook-id header of each attempt.'),
    event: z.object({
      type: eventTypeSchema,
      timestamp,
      data: z.record(z.string(), z.unknown()),
    }),
    status: z.enum(['pending', 'delivered', 'failed']),
    attempts: z.int(),
    last_error: z.string().nullable(),
    last_attempt_at: timestamp.nullable(),
    next_attempt_at: timestamp.nullable(),
  })
  .meta({ id: 'WebhookDelivery' });

export const webhookDeliveryListSchema = walkedList('WebhookDeliveryList', webhookDeliverySchema);

/** How an endpoint answered a ping. */
export const webhookPingSchema = z
  .object({
    id: z.string().describe('The webhook-id header of the ping.'),
    status: z.enum(['delivered', 'failed']).describe('Any 2xx counts as delivered.'),
    response_status: z.int().nullable().describe('Null if the endpoint gave no answer.'),
    error: z.string().nullable(),
    duration_ms: z.int(),
  })
  .meta({ id: 'WebhookPing' });

export type Webhook = z.infer<typeof webhookSchema>;
export type CreatedWebhook = z.infer<typeof createdWebhookSchema>;
export type WebhookList = z.infer<typeof webhookListSchema>;
export type WebhookDelivery = z.infer<typeof webhookDeliverySchema>;
export type WebhookDeliveryList = z.infer<typeof webhookDeliveryListSchema>;
export type WebhookPing = z.infer<typeof webhookPingSchema>;
