import { z } from 'zod';
import { PROBLEM_TYPE, problemSchema } from '../http/problem.js';
import { Components } from './json-schema.js';
import { describeRoute, type Route } from './operation.js';

const SECURITY_SCHEMES = {
  bearer: { type: 'http', scheme: 'bearer', description: "An application's or a session's key." },
  apiKey: { type: 'apiKey', in: 'header', name: 'BT-API-KEY', description: 'The same key.' },
};

const SIGNATURE_HEADERS = ['webhook-id', 'webhook-timestamp', 'webhook-signature'].map((name) => ({
  name,
  in: 'header',
  required: true,
  schema: { type: 'string' },
}));

/** The `data` of each type of webhook event, and when that event is sent. */
export type Events = Record<string, { summary: string; data: z.ZodType }>;

const pascalCase = (type: string): string =>
  type.replace(/(?:^|[._])(\w)/g, (_, letter: string) => letter.toUpperCase());

function describeEvents(events: Events, components: Components): object {
  const described = Object.entries(events).map(([type, { summary, data }]) => {
    const name = `${pascalCase(type)}Event`;
    const body = z.object({ type: z.literal(type), timestamp: z.string(), data }).describe(summary);
    const schema = components.keep(name, body);
    const post = {
      operationId: `receive${name}`,
      summary,
      security: [],
      parameters: SIGNATURE_HEADERS,
      requestBody: { required: true, content: { 'application/json': { schema } } },
      responses: {
        '2XX': { description: 'The event is taken. Any other answer has it sent again.' },
      },
    };
    return { type, post, schema };
  });
  components.schemas.WebhookEvent = { oneOf: described.map(({ schema }) => schema) };
  return Object.fromEntries(described.map(({ type, post }) => [type, { post }]));
}

/** The OpenAPI 3.1 document of `routes`. */
export function buildDocument(routes: readonly Route[], events: Events, version: string): object {
  const components = new Components();
  const problem = {
    description: 'An RFC 9457 problem document.',
    content: { [PROBLEM_TYPE]: { schema: components.convert(problemSchema) } },
  };
  const paths: Record<string, object> = {};
  for (const route of routes) {
    const { path, operation } = describeRoute(route, components);
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation };
  }

  return {
    openapi: '3.1.0',
    info: { title: 'Cloister', version, license: { name: 'Apache-2.0', identifier: 'Apache-2.0' } },
    servers: [{ url: '/' }],
    security: Object.keys(SECURITY_SCHEMES).map((name) => ({ [name]: [] })),
    paths,
    webhooks: describeEvents(events, components),
    components: {
      securitySchemes: SECURITY_SCHEMES,
      responses: { Problem: problem },
      schemas: components.schemas,
    },
  };
}
