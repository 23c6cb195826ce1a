import { expect, it } from 'vitest';
import { openVault } from '../support/harness.js';
import { CLIENT_OPERATIONS, generate, operationsIn } from './generate.js';

/** The paths that a backend has no use for, by the reason. */
const NOT_FOR_THE_CLIENT = {
  'A browser calls it': /^\/(v1|checkout\/(client|return))\b/,
  'A monitor or a generator calls it': /^\/(health|ready|openapi\.json)$/,
  'A user calls it, with no API key': /^\/sys\/v1\/(session|users\/(enrol|confirm_2fa))/,
  'Another route does the same': /^\/(tokens(\/search)?|crypto\/v1\/keys\/\{kid\}\/(en|de)crypt)$/,
  '`proxy.send` covers it': /^\/proxy\b/,
};

const readDocument = async () =>
  (await (await openVault()).inject({ url: '/openapi.json' })).json();

it("has the client's types as the document has them, or else run `npm run api-types`", async () => {
  for (const [name, source] of Object.entries(await generate(await readDocument())))
    await expect(source).toMatchFileSnapshot(`../../../../packages/node/src/generated/${name}.ts`);
});

it('gives the client a method for every route of a backend', async () => {
  const missing = operationsIn(await readDocument())
    .filter(({ operationId }) => !CLIENT_OPERATIONS.includes(operationId))
    .filter(({ path }) => !Object.values(NOT_FOR_THE_CLIENT).some((it) => it.test(path)));
  expect(missing.map(({ operationId }) => operationId)).toEqual([]);
});
