import { z } from 'zod';
import { MAX_EXPRESSION_LENGTH } from '../../expressions/evaluate.js';
import { MAX_JSON_PATH_LENGTH, stepsOf } from '../../expressions/json-path.js';
import { WITHHELD } from '../headers.js';

const NO_CODE =
  'Must be mask (replies only), tokenize, append_json, append_text or append_header. The vault runs no code, so the type "code" is not supported.';

function isRegex(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

function isWritable(path: string): boolean {
  const steps = stepsOf(path) ?? [];
  return steps.length > 0 && !steps.includes('__proto__');
}

const value = z.string().max(MAX_EXPRESSION_LENGTH);

const transform = <Type extends string, Options extends z.ZodRawShape>(
  type: Type,
  options: Options,
) =>
  z.strictObject({
    type: z.literal(type),
    options: z.strictObject(options),
    // A mask has none, as skipping it would show what it hides.
    optional: z.boolean().optional(),
  });

const mask = z.strictObject({
  type: z.literal('mask'),
  matcher: z.literal('regex', 'Must be regex. The matcher chase_stratus_pan is not supported.'),
  expression: value.min(1).refine(isRegex, 'Must be a JavaScript regular expression.'),
  replacement: z.string().regex(/^[\x20-\x7e]$/, 'Must be one printable ASCII character.'),
});

const tokenize = transform('tokenize', {
  // Checked in full on each call, once its expressions have values.
  token: z.looseObject({ type: z.string(), data: z.unknown() }),
  identifier: z.string().regex(/^[\w-]{1,100}$/, 'Must be 1 to 100 letters, digits, - and _.'),
});

const appendText = transform('append_text', { value });

const appendJson = transform('append_json', {
  value,
  location: z
    .string()
    .max(MAX_JSON_PATH_LENGTH)
    .refine(isWritable, 'Must be a JSONPath of names and indexes, such as $.card.token.'),
});

const appendHeader = (withheld: RegExp) =>
  transform('append_header', {
    value,
    location: z
      .string()
      .regex(/^[a-z][\w-]{0,99}$/i, "Must be a header's name.")
      .refine((name) => !withheld.test(name.toLowerCase()), 'The proxy never sends this header.'),
  });

export const requestTransformSchema = z
  .discriminatedUnion(
    'type',
    [tokenize, appendJson, appendText, appendHeader(WITHHELD.request)],
    NO_CODE,
  )
  .meta({ id: 'RequestTransform' });

export const responseTransformSchema = z
  .discriminatedUnion(
    'type',
    [mask, tokenize, appendJson, appendText, appendHeader(WITHHELD.response)],
    NO_CODE,
  )
  .meta({ id: 'ResponseTransform' });

export type Transform = z.output<typeof responseTransformSchema>;
export type TransformOf<Type> = Extract<Transform, { type: Type }>;
