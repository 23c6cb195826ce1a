import { INPUT_KINDS } from '@cloister/rules';
import { z } from 'zod';
import { repeatable, timestamp, uuidSchema, walkFields } from '../../../platform/index.js';
import { isDirectPath, MAX_JSON_PATH_LENGTH } from '../../expressions/json-path.js';
import type { Direction } from '../transforms/pipeline.js';
import {
  requestTransformSchema,
  responseTransformSchema,
  type Transform,
} from '../transforms/schemas.js';

const MAX_TRANSFORMS = 20;
const MAX_CONFIGURATION_ENTRIES = 50;

const name = z.string().regex(/^\P{Cc}{1,200}$/u, 'Must be 1 to 200 printable characters.');

const MAX_PAGE_PATHS = 100;

const path = z
  .string()
  .max(MAX_JSON_PATH_LENGTH)
  .refine(isDirectPath, 'Must be a JSONPath of names and indexes, such as $.card.number.');

const fields = z.strictObject({
  name,
  destination_url: z.string().max(2000),
  require_auth: z.boolean().default(true),
  disable_detokenization: z.boolean().default(false),
  mask_filled_values: z.boolean().optional(),
  configuration: z
    .record(z.string().min(1).max(100), z.string().max(8192))
    .refine(
      (entries) => Object.keys(entries).length <= MAX_CONFIGURATION_ENTRIES,
      `May have at most ${MAX_CONFIGURATION_ENTRIES} entries.`,
    )
    .default({}),
  public_response: z.array(path).max(MAX_PAGE_PATHS).nullish(),
  response_keys: z.array(z.string().max(MAX_JSON_PATH_LENGTH)).max(MAX_PAGE_PATHS).nullish(),
  allowed_elements: z
    .record(path, z.enum(INPUT_KINDS), {
      error: ({ code }) =>
        code === 'invalid_key' ? 'Must be a JSONPath of names and indexes.' : undefined,
    })
    .refine(
      (entries) => Object.keys(entries).length <= MAX_PAGE_PATHS,
      `May have at most ${MAX_PAGE_PATHS} entries.`,
    )
    .nullish(),
  // The SDK sends a whole application, of which only the id counts.
  application: z.object({ id: uuidSchema }).nullish(),
  request_transform: requestTransformSchema.nullish(),
  request_transforms: z.array(requestTransformSchema).max(MAX_TRANSFORMS).nullish(),
  response_transform: responseTransformSchema.nullish(),
  response_transforms: z.array(responseTransformSchema).max(MAX_TRANSFORMS).nullish(),
});

export type ProxySettings = z.output<typeof fields>;

export function transformsOf(settings: ProxySettings, direction: Direction): Transform[] {
  const one = settings[`${direction}_transform`];
  return one ? [one] : (settings[`${direction}_transforms`] ?? []);
}

/** The identifier of each tokenize transform. */
export function identifiersOf(settings: ProxySettings): string[] {
  return [...transformsOf(settings, 'request'), ...transformsOf(settings, 'response')]
    .filter((transform) => transform.type === 'tokenize')
    .map(({ options }) => options.identifier);
}

export const proxySettingsSchema = fields.superRefine((settings, context) => {
  const refuse = (field: string, message: string) =>
    context.addIssue({ code: 'custom', path: [field], message });

  for (const direction of ['request', 'response'] as const) {
    const field = `${direction}_transforms` as const;
    if (settings[`${direction}_transform`] && settings[field]?.length) {
      refuse(field, `Give either this or ${direction}_transform.`);
    }
  }
  const identifiers = identifiersOf(settings);
  if (new Set(identifiers).size < identifiers.length) {
    refuse('identifier', 'Each tokenize transform needs one of its own.');
  }
  if (identifiers.length > 0 && !settings.require_auth && !settings.application) {
    refuse('application', 'Is required to tokenize for callers that have no key.');
  }
});

export const proxyPatchSchema = z.record(z.string(), z.unknown());

export const describedProxyPatch = fields.partial();

export const proxySchema = z
  .object({
    id: z.string(),
    ...fields.omit({ application: true }).shape,
    application_id: z.string().optional(),
    state: z.literal('active'),
    timeout: z.int(),
    created_by: z.string(),
    created_at: timestamp,
    modified_by: z.string().optional(),
    modified_at: timestamp.optional(),
  })
  .meta({ id: 'ConfiguredProxy' });

export const createdProxySchema = proxySchema
  .extend({ key: z.string().describe('No other reply has it.') })
  .meta({ id: 'CreatedProxy' });

export type ProxyInfo = z.output<typeof proxySchema>;

export const proxyListingSchema = z.object({
  ...walkFields,
  id: repeatable(uuidSchema),
  name: name.optional(),
});

export type ProxyListing = z.output<typeof proxyListingSchema>;
