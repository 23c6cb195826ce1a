import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { openVault } from '../../../test/support/harness.js';
import { pageFields, repeatable } from '../http/pagination.js';
import { OPERATIONS } from './operations.js';

const operationsOf = (paths: object) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, it]) => ({
      ...it,
      route: `${method.toUpperCase()} ${path}`,
    })),
  );

it('gives every route an id of its own and a reply, and points only to what it has', async () => {
  const { body } = await (await openVault()).inject({ url: '/openapi.json' });
  const { paths, components, webhooks } = JSON.parse(body);
  const operations = operationsOf(paths);
  expect(new Set(operations.map((it) => it.operationId)).size).toBe(operations.length);
  for (const { route, responses } of operations) {
    const successes = Object.entries(responses).filter(([status]) => status.startsWith('2'));
    expect(successes, route).not.toEqual([]);
    for (const [status, { content }] of successes)
      if (status !== '204') expect(Object.values(content)[0], route).toHaveProperty('schema');
  }
  const pointed = [...body.matchAll(/#\/components\/schemas\/(\w+)/g)].map(([, name]) => name);
  expect(pointed.filter((name) => !components.schemas[name] || name.startsWith('_'))).toEqual([]);

  expect(paths['/payments'].post.parameters).toMatchObject([
    { name: 'Idempotency-Key', required: true },
  ]);
  expect(Object.keys(webhooks)).toEqual([...components.schemas.EventType.enum, 'ping']);
});

it('is valid OpenAPI 3.1, and describes a new route from its schemas alone', async () => {
  const { server, inject } = await openVault();
  const querystring = z.object({ ...pageFields, tag: repeatable(z.string()), q: z.string() });
  server.put('/things/:id/*', { schema: { querystring, body: z.object({ a: z.int() }) } }, () => 0);
  const document = (await inject({ url: '/openapi.json' })).json();

  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  expect(document.paths['/things/{id}/{path}'].put).toMatchObject({
    requestBody: { required: true },
    parameters: [
      { name: 'id', in: 'path' },
      { name: 'path', in: 'path' },
      { name: 'page', required: false },
      {
        name: 'size',
        schema: { type: 'integer', maximum: 100, description: 'The default is `20`.' },
      },
      { name: 'tag', required: false, schema: { type: 'array' } },
      { name: 'q', in: 'query', required: true },
    ],
  });
});

it('says truly which routes exist, which need a key, and what a refusal holds', async () => {
  const { inject } = await openVault();
  const { paths, components } = (await inject({ url: '/openapi.json' })).json();
  expect(paths['/tokens/{id}'].get.security).toBeUndefined();
  const routes = operationsOf(paths).map(({ route }) => route);
  expect(routes.sort()).toEqual(Object.keys(OPERATIONS).sort());
  expect(paths['/health'].get.security).toEqual([]);

  for (const [path, operations] of Object.entries(paths)) {
    for (const [method, { security }] of Object.entries(operations)) {
      if (security) continue;
      const body = (await inject({ method, url: path.replace(/[{}]/g, '') })).json();
      const problem = /^\/proxy\b/.test(path) ? body.proxy_error : body;
      expect(problem.status, `${method} ${path}`).toBe(401);
      expect(Object.keys(problem)).toEqual(components.schemas.Problem.required);
    }
  }
});
