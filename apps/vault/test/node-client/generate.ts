import { compile } from 'json-schema-to-typescript';
import { format, resolveConfig } from 'prettier';
import { RESOURCES } from '../../../../packages/node/src/resources.js';

const BANNER = '// Generated from the OpenAPI document by `npm run api-types`. Do not edit.\n';

export const CLIENT_OPERATIONS = [...Object.values(RESOURCES).flatMap(Object.values), 'detokenize'];

export const operationsIn = ({ paths }) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, it]) => ({ ...it, method: method.toUpperCase(), path })),
  );

const titled = (id: string) => id.charAt(0).toUpperCase() + id.slice(1);
const nameIn = ({ $ref }) => $ref?.split('/').at(-1);
const schemaIn = (part) => Object.values(part?.content ?? {})[0]?.schema;
const pretty = async (source: string) =>
  format(BANNER + source, { ...(await resolveConfig(import.meta.filename)), parser: 'typescript' });

/** Describes one operation. What has no name yet is added to `schemas`. */
function describe(operation, schemas) {
  const { operationId: id, method, path, summary, parameters, requestBody, responses } = operation;
  function typeOf(schema, name: string): string {
    if (nameIn(schema)) return `types.${nameIn(schema)}`;
    if (schema.type === 'array') return `${typeOf(schema.items, `${name}Item`)}[]`;
    if (!schema.type && !schema.anyOf) return 'unknown';
    schemas[name] = schema;
    return `types.${name}`;
  }
  const inPlace = (place: string) => parameters.filter((it) => it.in === place);
  const query = inPlace('query');
  const args = inPlace('path').map(
    ({ name }) => `${name.replace(/_(\w)/g, (_, it) => it.toUpperCase())}: string`,
  );
  const body = schemaIn(requestBody);
  const hasBody =
    body && JSON.stringify(schemas[nameIn(body)]).includes('"properties":{}') === false;
  const input = hasBody ? 'body' : method === 'GET' && query.length > 0 ? 'query' : undefined;

  if (input === 'body') args.push(`request${requestBody.required ? '' : '?'}: ${typeOf(body)}`);
  if (input === 'query') {
    // The client writes an object as JSON, and takes one value in place of a list.
    function asGiven({ name, schema }) {
      if (name === 'metadata') return { type: 'object', additionalProperties: { type: 'string' } };
      return schema.type === 'array' ? { anyOf: [schema.items, schema] } : schema;
    }
    const properties = Object.fromEntries(query.map((it) => [it.name, asGiven(it)]));
    const required = query.filter((it) => it.required).map((it) => it.name);
    const type = typeOf({ type: 'object', properties, required }, `${titled(id)}Query`);
    args.push(`query${required.length > 0 ? '' : '?'}: ${type}`);
  }
  const isForcible = method !== 'GET' && query.some(({ name }) => name === 'force');
  args.push(`options?: RequestOptions${isForcible ? ' & { force?: boolean }' : ''}`);

  const reply = schemaIn(responses[200] ?? responses[201]);
  const page = reply && reply.maxProperties !== 0 ? typeOf(reply, `${titled(id)}Reply`) : 'void';
  const isList = /^(list|search)/.test(id) || undefined;
  const items = isList && (schemas[nameIn(reply)]?.properties.data ?? reply).items;
  const result = isList
    ? `Paged<${page}, ${typeOf(items, `${titled(id)}ReplyItem`)}>`
    : `Promise<${page}>`;
  const takesKey = parameters.some(({ name }) => name === 'Idempotency-Key') || undefined;
  const signatureOf = (given: string[], gives: string) =>
    `/** ${summary}. */\n${id}(${given.join(', ')}): ${gives};`;
  // One item gets one reply, and a list gets a list.
  const overloads =
    reply?.anyOf?.[1].items &&
    ['', '[]'].map((list) => {
      const item = typeOf(schemas[nameIn(body)].anyOf[0], `${titled(id)}Item`);
      return signatureOf(
        [`request: ${item}${list}`, args.at(-1)],
        `Promise<${typeOf(reply.anyOf[0])}${list}>`,
      );
    });
  return {
    signature: overloads?.join('\n') ?? signatureOf(args, result),
    route: `${id}: ${JSON.stringify({ method, path, input, takesKey, isList })},`,
  };
}

/** The names that `source` uses, and all that those point to. */
function reachedFrom(names: string[], schemas): string[] {
  const reached = new Set(names);
  for (const name of reached)
    for (const [, it] of JSON.stringify(schemas[name]).matchAll(/schemas\/(\w+)/g)) reached.add(it);
  return [...reached].sort();
}

/** Mends, as a reviver, what the compiler would misread. */
function forTypeScript(key: string, node) {
  if (/^(minItems|maxItems|propertyNames)$/.test(key)) return undefined;
  if (typeof node !== 'object' || node === null || Array.isArray(node) || key === 'properties')
    return node;
  const { $ref, description, prefixItems, ...rest } = node;
  // With a description beside it, it would be compiled again under another name.
  if ($ref) return description ? { description, allOf: [{ $ref }] } : node;
  if (prefixItems)
    return {
      type: 'array',
      items: prefixItems,
      minItems: prefixItems.length,
      maxItems: prefixItems.length,
    };
  if (node.not) return { tsType: 'never' };
  if (description && Object.keys(rest).length === 0) return { description, tsType: 'unknown' };
  const isOpen = [node.type].flat().includes('object') && !node.properties && key !== '';
  return isOpen ? { additionalProperties: true, ...node } : node;
}

/** The two files of `packages/node/src/generated`. */
export async function generate(document) {
  const schemas = structuredClone(document.components.schemas);
  const described = operationsIn(document)
    .filter(({ operationId }) => CLIENT_OPERATIONS.includes(operationId))
    .map((operation) => describe(operation, schemas));
  const signatures = described.map((it) => it.signature).join('\n');
  const used = [...signatures.matchAll(/types\.(\w+)/g)].map(([, name]) => name);
  const names = reachedFrom([...used, 'Problem', 'WebhookEvent'], schemas);

  // JSON makes a time of a Date, so a request may have one.
  const withDates = (schema) =>
    JSON.parse(
      JSON.stringify(schema).replaceAll('"format":"date-time"', '"tsType":"string | Date"'),
    );
  const definitions = Object.fromEntries(
    names.map((name) => [
      name,
      /(Request|Query|Options)$/.test(name) ? withDates(schemas[name]) : schemas[name],
    ]),
  );
  const root = JSON.parse(
    JSON.stringify({ type: 'object', definitions }).replaceAll(
      '#/components/schemas/',
      '#/definitions/',
    ),
    forTypeScript,
  );
  const options = {
    bannerComment: '',
    additionalProperties: false,
    unreachableDefinitions: true,
    format: false,
  };
  const types = (await compile(root, 'Root', options))
    .replace(/export interface Root \{\s*\}/, '')
    .replace(
      /( \* ?\n)? \* This interface was referenced by .*\n \* via the `definition` .*\n/g,
      '',
    )
    .replace(/\/\*\*\n \*\/\n/g, '')
    .replace(/\/\*\*\n \* (.*)\n \*\//g, '/** $1 */');

  return {
    types: await pretty(types),
    operations: await pretty(`
      import type { Paged, RequestOptions } from '../options.js';
      import type * as types from './types.js';

      export interface Operations {\n${signatures}\n}

      // prettier-ignore
      export const ROUTES = {\n${described.map((it) => `  ${it.route}`).join('\n')}\n} as const;`),
  };
}
