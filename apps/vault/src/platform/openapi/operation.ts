import { STATUS_CODES } from 'node:http';
import type { z } from 'zod';
import { PROBLEM_TYPE } from '../http/problem.js';
import { pointerTo, type Components } from './json-schema.js';
import { OPERATIONS, type Notes } from './operations.js';

type Part = 'params' | 'querystring' | 'headers' | 'body' | 'describedBody';

/** One method of a route, as it was registered. */
export interface Route {
  method: string;
  url: string;
  schema: Partial<Record<Part, z.ZodType>> & { response?: Record<string, z.ZodType> };
  needsKey: boolean;
  problemKey?: string;
}

/** Generators name a class after each tag. Any other path is tagged by its first word. */
const TAGS: [RegExp, string][] = [
  [/^\/(v1\/|checkout\/(client|return))/, 'browser'],
  [/^\/(health|ready|openapi)/, 'service'],
  [/^\/(v2\/tokens|(de)?tokenize)/, 'tokens'],
  [/^\/vts/, 'templates'],
  [/^\/batch|(en|de)crypt$/, 'encryption'],
  [/^\/crypto/, 'keys'],
  [/^\/sys\/v1\/approval/, 'approvals'],
  [/^\/sys\/v1\/groups/, 'groups'],
  [/^\/sys/, 'users'],
];

const tagOf = (path: string): string | undefined =>
  TAGS.find(([pattern]) => pattern.test(path))?.[1] ?? path.split('/')[1];

const BODY_TYPES: Partial<Record<string, string>> = {
  POST: 'application/json',
  PUT: 'application/json',
  PATCH: 'application/merge-patch+json',
};

function parametersOf({ schema }: Route, path: string, notes: Notes, components: Components) {
  const shapeOf = (part?: z.ZodType) => (part ? components.convert(part) : {});
  const inPath = (path.match(/(?<=\{)\w+/g) ?? []).map((name) => ({
    name,
    in: 'path',
    required: true,
    schema: shapeOf(schema.params).properties?.[name] ?? { type: 'string' },
  }));
  function parametersIn(place: string, part?: z.ZodType): object[] {
    const { properties = {}, required = [] } = shapeOf(part);
    return Object.entries(properties).map(([name, property]) => ({
      name,
      in: place,
      required: required.includes(name),
      schema: property,
    }));
  }
  const key = notes.key && {
    name: 'Idempotency-Key',
    in: 'header',
    required: notes.key === 'required',
    description: 'A repeat with the same key gets the first result, and changes nothing.',
    schema: { type: 'string', minLength: 1, maxLength: 255 },
  };
  return [
    ...inPath,
    ...parametersIn('query', schema.querystring),
    ...parametersIn('header', schema.headers),
    ...(key ? [key] : []),
  ];
}

function requestBodyOf(
  { method, schema }: Route,
  id: string,
  notes: Notes,
  components: Components,
) {
  const type = BODY_TYPES[method];
  const body = schema.describedBody ?? schema.body;
  if (type && notes.media === '*/*') return { content: { '*/*': { schema: {} } } };
  if (!type || !body) return undefined;
  const name = `${id.charAt(0).toUpperCase()}${id.slice(1)}Request`;
  const required = !body.safeParse(undefined).success;
  return { required, content: { [type]: { schema: components.keep(name, body) } } };
}

function responsesOf({ schema, problemKey }: Route, { media }: Notes, components: Components) {
  const responses: Record<string, object> = {};
  if (media) {
    const content = { [media]: { schema: media === '*/*' ? {} : { type: 'string' } } };
    responses[problemKey ? '2XX' : 200] = { description: 'OK', content };
  }
  for (const [status, body] of Object.entries(schema.response ?? {})) {
    const json = { 'application/json': { schema: components.convert(body) } };
    responses[status] = {
      description: STATUS_CODES[status],
      content: status === '204' ? undefined : json,
    };
  }
  if (!problemKey) return { ...responses, default: { $ref: '#/components/responses/Problem' } };
  const problem = { type: 'object', properties: { [problemKey]: { $ref: pointerTo('Problem') } } };
  const description = "The vault's own problem, or else a reply that it passes on.";
  const content = { [PROBLEM_TYPE]: { schema: problem }, '*/*': { schema: {} } };
  return { ...responses, default: { description, content } };
}

export function describeRoute(
  route: Route,
  components: Components,
): { path: string; operation: object } {
  const path = route.url.replace(/:(\w+)/g, '{$1}').replace('*', '{path}');
  const [id, summary, notes = {}] = OPERATIONS[`${route.method} ${path}`] ?? [];
  const operation = {
    operationId: id,
    summary,
    tags: [tagOf(path)],
    ...(route.needsKey ? {} : { security: [] }),
    parameters: parametersOf(route, path, notes, components),
    requestBody: requestBodyOf(route, id ?? '', notes, components),
    responses: responsesOf(route, notes, components),
  };
  return { path, operation };
}
