import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.BaseSchema;

export const pointerTo = (name: string): string => `#/components/schemas/${name}`;

const DEFINITIONS = '#/$defs/';

/** Generators take a field with a `default` for one that is always there, so it is said in words. */
function withDefaultInWords({ jsonSchema: schema }: { jsonSchema: JsonSchema }): void {
  if (schema.default === undefined) return;
  const words = `The default is \`${JSON.stringify(schema.default)}\`.`;
  schema.description = schema.description ? `${schema.description} ${words}` : words;
  delete schema.default;
}

/** The named schemas of a document. A zod schema is named by its `id`. */
export class Components {
  readonly schemas: Record<string, JsonSchema> = {};

  /** `schema` in JSON Schema. Whatever it has that is named is kept, and pointed to. */
  convert(schema: z.ZodType): JsonSchema {
    // As a field, so that `schema` is pointed to if it is named. The input side of an object leaves
    // room for the fields of later releases.
    const options = { io: 'input', unrepresentable: 'any', override: withDefaultInWords } as const;
    const json = JSON.stringify(z.toJSONSchema(z.object({ schema }), options));
    const { properties, $defs } = JSON.parse(
      json.replaceAll(`"$ref":"${DEFINITIONS}`, `"$ref":"${pointerTo('')}`),
    ) as { properties: { schema: JsonSchema }; $defs?: object };
    Object.assign(this.schemas, $defs);
    return properties.schema;
  }

  /** The same, kept as `name` unless it has a name of its own. */
  keep(name: string, schema: z.ZodType): JsonSchema {
    const converted = this.convert(schema);
    if (converted.$ref) return converted;
    this.schemas[name] = converted;
    return { $ref: pointerTo(name) };
  }
}
