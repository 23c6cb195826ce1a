import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { openVault } from '../../../test/support/harness.js';
import { pageFields, repeatable } from '../http/pagination.js';
import { SUMMARIES } from './summaries.js';

it('is valid OpenAPI 3.1, and describes a new route from its schemas alone', async () => {
  const { server, inject } = await openVault();
  const querystring = z.object({ ...pageFields, tag: repeatable(z.string()), q: z.string() });
  server.put(
    '/things/:id/*',
    { schema: { querystring, body: z.object({ a: z.json() }) } },
    () => 0,
  );
  const document = (await inject({ url: '/openapi.json' })).json();

  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  expect(document.paths['/things/{id}/{path}'].put).toMatchObject({
    operationId: 'putThingsByIdByPath',
    requestBody: { required: true },
    parameters: [
      { name: 'id', in: 'path' },
      { name: 'path', in: 'path' },
      { name: 'page', required: false },
      { name: 'size', schema: { type: 'integer', maximum: 100, default: 20 } },
      { name: 'tag', required: false, schema: { type: 'array' } },
      { name: 'q', in: 'query', required: true },
    ],
  });
  expect(document.components.schemas.postTokensBody.properties).toHaveProperty('metadata');
});

it('says truly which routes exist, which need a key, and what a refusal holds', async () => {
  const { inject } = await openVault();
  const { paths, components } = (await inject({ url: '/openapi.json' })).json();
  expect(paths['/tokens/{id}'].get.security).toBeUndefined();
  for (const [route, summary] of Object.entries(SUMMARIES)) {
    const [method, path] = route.toLowerCase().split(' ');
    expect(paths[path]?.[method]?.summary, route).toBe(summary);
  }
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
