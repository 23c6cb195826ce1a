import { PROBLEM_TYPE, problemSchema } from '../http/problem.js';
import { jsonSchemaOf, pointerTo } from './json-schema.js';
import { describeRoute, type Route } from './operation.js';

const SECURITY_SCHEMES = {
  bearer: { type: 'http', scheme: 'bearer', description: "An application's or a session's key." },
  apiKey: { type: 'apiKey', in: 'header', name: 'BT-API-KEY', description: 'The same key.' },
};

const PROBLEM_RESPONSE = {
  description: 'An RFC 9457 problem document.',
  content: { [PROBLEM_TYPE]: { schema: { $ref: pointerTo('Problem') } } },
};

/** The OpenAPI 3.1 document of `routes`. */
export function buildDocument(routes: readonly Route[], version: string): object {
  const paths: Record<string, object> = {};
  const allSchemas = { Problem: jsonSchemaOf(problemSchema, 'Problem') };
  for (const route of routes) {
    const { path, operation, schemas } = describeRoute(route);
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation };
    Object.assign(allSchemas, schemas);
  }

  return {
    openapi: '3.1.0',
    info: { title: 'Cloister', version, license: { name: 'Apache-2.0', identifier: 'Apache-2.0' } },
    servers: [{ url: '/' }],
    security: Object.keys(SECURITY_SCHEMES).map((name) => ({ [name]: [] })),
    paths,
    components: {
      securitySchemes: SECURITY_SCHEMES,
      responses: { Problem: PROBLEM_RESPONSE },
      schemas: allSchemas,
    },
  };
}
