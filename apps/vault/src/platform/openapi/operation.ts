import type { z } from 'zod';
import { PROBLEM_TYPE } from '../http/problem.js';
import { jsonSchemaOf, pointerTo, type JsonSchema } from './json-schema.js';
import { SUMMARIES } from './summaries.js';

/** One method of a route, as it was registered. */
export interface Route {
  method: string;
  url: string;
  schema: Partial<Record<'params' | 'querystring' | 'headers' | 'body', z.ZodType>>;
  needsKey: boolean;
  problemKey?: string;
}

interface Description {
  path: string;
  operation: object;
  /** The components that the operation points to. */
  schemas: Record<string, JsonSchema>;
}

const BODY_TYPES: Partial<Record<string, string>> = {
  POST: 'application/json',
  PUT: 'application/json',
  PATCH: 'application/merge-patch+json',
};

const propertiesOf = (schema?: z.ZodType): JsonSchema => (schema ? jsonSchemaOf(schema, '') : {});

function pathParameters(path: string, schema?: z.ZodType): object[] {
  const { properties } = propertiesOf(schema);
  return (path.match(/(?<=\{)\w+/g) ?? []).map((name) => ({
    name,
    in: 'path',
    required: true,
    schema: properties?.[name] ?? { type: 'string' },
  }));
}

function parametersIn(place: 'query' | 'header', schema?: z.ZodType): object[] {
  const { properties = {}, required = [] } = propertiesOf(schema);
  return Object.entries(properties).map(([name, property]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema: property,
  }));
}

function problemResponse(key?: string): object {
  if (!key) return { $ref: '#/components/responses/Problem' };
  const schema = { type: 'object', properties: { [key]: { $ref: pointerTo('Problem') } } };
  const description = "The vault's own problem, or else a reply that it passes on.";
  return { description, content: { [PROBLEM_TYPE]: { schema }, '*/*': {} } };
}

/** `GET /tokens/{id}` becomes `getTokensById`. */
function operationIdOf(method: string, path: string): string {
  const words = path.replaceAll('{', 'by-').match(/[a-z\d]+/gi) ?? [];
  const capitalized = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return [method.toLowerCase(), ...capitalized].join('');
}

export function describeRoute({ method, url, schema, needsKey, problemKey }: Route): Description {
  const path = url.replace(/:(\w+)/g, '{$1}').replace('*', '{path}');
  const operationId = operationIdOf(method, path);
  const bodyName = `${operationId}Body`;
  const bodyType = BODY_TYPES[method];
  const body = schema.body ? { $ref: pointerTo(bodyName) } : {};

  const operation = {
    operationId,
    summary: SUMMARIES[`${method} ${path}`],
    tags: path.replace(/^\/v\d+/, '').match(/[a-z-]+/) ?? [],
    ...(needsKey ? {} : { security: [] }),
    parameters: [
      ...pathParameters(path, schema.params),
      ...parametersIn('query', schema.querystring),
      ...parametersIn('header', schema.headers),
    ],
    requestBody: bodyType && {
      required: schema.body?.safeParse(undefined).success === false,
      content: { [bodyType]: { schema: body } },
    },
    responses: {
      '2XX': { description: 'Success.', content: { [needsKey ? 'application/json' : '*/*']: {} } },
      default: problemResponse(problemKey),
    },
  };
  const schemas = schema.body ? { [bodyName]: jsonSchemaOf(schema.body, bodyName) } : {};
  return { path, operation, schemas };
}
