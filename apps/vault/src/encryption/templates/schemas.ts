import { z } from 'zod';
import { isRecord, timestamp, walkFields } from '../../platform/index.js';
import { shortestValueSchema } from '../customer-keys/key.js';
import { withAtMost } from '../http/sizes.js';
import { CHAR_SETS, DATE_FORMATS, LAST_YEAR, TEXT_FORMATS } from './formats.js';

const MAX_KEPT = 64;
/** A set has at most 256 ranges, each a list of two. */
const MAX_SET_VALUES = 3 * 256;

const keysOf = <Table extends object>(table: Table) =>
  Object.keys(table) as (keyof Table & string)[];

export const name = z.string().regex(/^\P{C}{1,200}$/u, 'Must be 1 to 200 printable characters.');
const kept = z.int().min(0).max(MAX_KEPT).default(0);
const year = z.int().min(1).max(LAST_YEAR);
const flag = z.boolean().default(false);

const common = {
  name,
  group: name,
  prefix: z
    .string()
    .regex(/^\P{C}{0,32}$/u, 'Must be at most 32 printable characters.')
    .default(''),
  irreversible: flag,
  pass_short_input: flag,
  allow_small_domain: flag,
  refuse_clear_letters: z.boolean().optional(),
};

const textTemplate = z
  .strictObject({
    ...common,
    format: z.enum(keysOf(TEXT_FORMATS)),
    char_set: withAtMost(
      MAX_SET_VALUES,
      z.union(
        [z.enum(keysOf(CHAR_SETS)), z.array(z.tuple([z.string(), z.string()]))],
        `Must be ranges such as [["0", "9"]], or one of: ${keysOf(CHAR_SETS).join(', ')}.`,
      ),
    ).default('digits'),
    keep_left: kept,
    keep_right: kept,
  })
  .refine(({ format, prefix }) => !(TEXT_FORMATS[format].hasLuhn && /\d/.test(prefix)), {
    path: ['prefix'],
    error: 'Can have no digit, or tokens would fail the Luhn check.',
  });

const dateTemplate = z
  .strictObject({ ...common, format: z.enum(DATE_FORMATS), start_year: year, end_year: year })
  .refine((it) => it.start_year <= it.end_year, {
    path: ['end_year'],
    error: 'Must not be before start_year.',
  })
  .refine((it) => it.format.includes('YYYY') || it.end_year - it.start_year < 100, {
    path: ['end_year'],
    error: 'Two digits tell at most 100 years apart.',
  });

function explainFormat({ input }: { input?: unknown }): string {
  const format = isRecord(input) && typeof input.format === 'string' ? input.format : '';
  return /^(FPE|FF3)/i.test(format)
    ? "Use FF1 or FF1-luhn. CT-VL's FPE means FF3, which has known attacks and is not offered."
    : `Must have a format of: ${[...keysOf(TEXT_FORMATS), ...DATE_FORMATS].join(', ')}.`;
}

export const templateRequestSchema = z.discriminatedUnion('format', [textTemplate, dateTemplate], {
  error: explainFormat,
});

export const templateListingSchema = z.strictObject({ group: name.optional(), ...walkFields });

const stored = {
  id: z.string(),
  group_id: z.string(),
  kid: z.string(),
  shortest_value: shortestValueSchema.optional(),
  created_by: z.string(),
  created_at: timestamp,
};

export const templateSchema = z
  .union([
    z.object({ ...stored, ...textTemplate.shape }).omit({ group: true }),
    z.object({ ...stored, ...dateTemplate.shape }).omit({ group: true }),
  ])
  .meta({ id: 'Template' });

export type TemplateInfo = z.output<typeof templateSchema>;
export type TemplateRequest = z.output<typeof templateRequestSchema>;
export type TemplateListing = z.output<typeof templateListingSchema>;

type Without<Each, Key extends string> = Each extends unknown ? Omit<Each, Key> : never;

/** All that decides a template's tokens, but for its key. */
export type Settings = Without<TemplateRequest, 'group'>;
