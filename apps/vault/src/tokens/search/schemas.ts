import { z } from 'zod';
import { containerSchema } from '../../access/index.js';
import {
  isRecord,
  pageFields,
  pageSize,
  parseJson,
  repeatable,
  scalarText,
} from '../../platform/index.js';
import { QUERY_LIMITS } from './parse.js';
import type { Query, TextField } from './query.js';

const METADATA_PREFIX = 'metadata.';

const query = z.string().nullish();
const cursorFields = { start: z.string().max(200).nullish(), size: pageSize };

export const searchSchema = z.strictObject({ query, ...pageFields });
export const cursorSearchSchema = z.strictObject({ query, ...cursorFields });

const metadataValue = scalarText(z.string());

function metadataIn(json: string): [string, string][] | undefined {
  try {
    const parsed = parseJson(json);
    if (!isRecord(parsed)) return undefined;
    return Object.entries(parsed).map(([key, value]) => [key, metadataValue.parse(value)]);
  } catch {
    return undefined;
  }
}

/** Gives entries and not a record, from which zod would drop a filter on `__proto__`. */
const metadataJson = z.string().transform((text, context) => {
  const entries = metadataIn(text);
  if (!entries) context.addIssue({ code: 'custom', message: 'Must be a JSON object of strings.' });
  return entries ?? z.NEVER;
});

const filtersSchema = z.looseObject({
  id: repeatable(z.string()),
  type: repeatable(z.string()),
  fingerprint: z.string().optional(),
  container: containerSchema.optional(),
  metadata: metadataJson.optional(),
});

type Filters = z.output<typeof filtersSchema>;

function metadataOf(filters: Filters): [string, string][] {
  const named = Object.entries(filters)
    .filter(([name]) => name.startsWith(METADATA_PREFIX))
    .flatMap(([name, values]) =>
      [values]
        .flat()
        .map((value): [string, string] => [name.slice(METADATA_PREFIX.length), String(value)]),
    );
  return [...(filters.metadata ?? []), ...named];
}

/** Refuses unknown parameters, as a mistyped filter would otherwise list every token. */
function checkFilters(paging: object) {
  const known = new Set(Object.keys({ ...filtersSchema.shape, ...paging }));
  return (filters: Filters, context: z.RefinementCtx): void => {
    const keys = Object.keys(filters).filter(
      (it) => !known.has(it) && !it.startsWith(METADATA_PREFIX),
    );
    if (keys.length > 0) context.addIssue({ code: 'unrecognized_keys', keys });
    if (metadataOf(filters).length > QUERY_LIMITS.terms) {
      const message = `May have at most ${QUERY_LIMITS.terms} entries.`;
      context.addIssue({ code: 'custom', path: ['metadata'], message });
    }
  };
}

export const listSchema = filtersSchema.extend(pageFields).superRefine(checkFilters(pageFields));
export const cursorListSchema = filtersSchema
  .extend(cursorFields)
  .superRefine(checkFilters(cursorFields));

function oneOf(field: TextField, given: string | string[] | undefined): Query[] {
  if (given === undefined) return [];
  return [
    { kind: 'or', operands: [given].flat().map((value) => ({ kind: 'text', field, value })) },
  ];
}

/** The query that a list's parameters stand for. */
export function queryOf(filters: Filters): Query {
  const { id, type, fingerprint, container } = filters;
  const operands = [
    ...oneOf('id', id),
    ...oneOf('fingerprint', fingerprint),
    ...metadataOf(filters).map(([key, value]): Query => ({ kind: 'metadata', key, value })),
    ...oneOf('type', type),
  ];
  if (container) operands.push({ kind: 'container', path: container, isPrefix: true });
  return { kind: 'and', operands };
}
