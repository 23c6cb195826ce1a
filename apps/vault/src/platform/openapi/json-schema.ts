import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.BaseSchema;

export const pointerTo = (name: string): string => `#/components/schemas/${name}`;

/** What a caller may send for `schema`, to be kept among the document's components as `name`. */
export function jsonSchemaOf(schema: z.ZodType, name: string): JsonSchema {
  const converted = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  // A recursive schema points into itself from its own root, which is about to move.
  return JSON.parse(JSON.stringify(converted), (key, value: unknown) => {
    if (key === '$schema') return undefined;
    const isPointer = key === '$ref' && typeof value === 'string';
    return isPointer ? value.replace('#', pointerTo(name)) : value;
  }) as JsonSchema;
}
