import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { CloisterClient, expression } from './index.js';

const OPTIONS = { url: 'https://vault.test/base', apiKey: 'key_private_1' };
const problem =
  (status: number, headers = {}) =>
  () =>
    Response.json({ detail: 'No.', instance: 'urn:uuid:1' }, { status, headers });
const ok = () => Response.json({ id: 'a' });
const broken = () => Promise.reject(new TypeError('fetch failed'));
const silent = (_url, { signal }) =>
  new Promise((_, reject) => {
    if (signal.aborted) reject(signal.reason);
    signal.addEventListener('abort', () => reject(signal.reason));
  });

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Runs `call` against these answers in turn, and gives how it ended. */
async function run(call, ...answers) {
  const fetch = vi.fn((...request) => answers.shift()(...request));
  const ending = (async () => call(new CloisterClient({ ...OPTIONS, fetch })))().catch((it) => it);
  const began = Date.now();
  await vi.runAllTimersAsync();
  return { result: await ending, calls: fetch.mock.calls, ms: Date.now() - began };
}

const create = (client) => client.tokens.create({ type: 'token', data: 'secret' });
const encrypt = (client) => client.encryption.encrypt({});

it('repeats a write with one key, and names that key if it gives up', async () => {
  const { result, calls } = await run(create, broken, problem(503), silent);
  expect(result).toMatchObject({ code: 'timeout' });
  expect(calls.map(([, { headers }]) => headers.get('idempotency-key'))).toEqual(
    Array(3).fill(result.idempotencyKey),
  );
  expect(result.idempotencyKey).toHaveLength(36);
  expect(calls[0]).toMatchObject(['https://vault.test/base/tokens', { redirect: 'manual' }]);
});

it.each([
  ['a refusal', create, problem(409)],
  ['a long Retry-After', create, problem(429, { 'retry-after': '3600' })],
  ['a call that takes no key', encrypt, problem(503)],
  ['the proxy', (client) => client.proxy.send({ url: 'https://pay.test' }), broken],
  ['a call with no retries', (client) => client.tokens.get('a', { maxRetries: 0 }), broken],
])('does not repeat %s', async (_what, call, answer) => {
  const { result, calls } = await run(call, answer, ok);
  expect([result.name, calls.length]).toEqual(['CloisterError', 1]);
});

it('waits as long as a rate limit asks, whatever the call', async () => {
  const { result, ms } = await run(encrypt, problem(429, { 'retry-after': '7' }), ok);
  expect([result, ms]).toEqual([{ id: 'a' }, 7000]);
});

it.each([silent, problem(503)])('ends at once when it is aborted (%#)', async (answer) => {
  const abortSoon = (client) => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 50);
    return client.tokens.get('a', { signal: controller.signal });
  };
  const { result, ms } = await run(abortSoon, answer, silent);
  expect([result.code, ms]).toEqual(['aborted', 50]);
});

it.each([200, 302, 404])("takes no word from a %i that is not the vault's", async (status) => {
  const { result } = await run(create, () => new Response('<p>secret', { status }));
  expect(result).toMatchObject({
    code: 'api_error',
    status,
    message: expect.not.stringContaining('secret'),
  });
});

const send = (request) => (client) => client.proxy.send({ url: 'https://pay.test', ...request });

it.each([
  () => new CloisterClient({ ...OPTIONS, url: 'vault.test' }),
  () => new CloisterClient({ ...OPTIONS, apiKey: undefined }),
  () => new CloisterClient({ ...OPTIONS, timeoutMs: NaN }),
  (client) => client.tokens.get(undefined),
  (client) => client.tokens.get(''),
  (client) => client.tokens.delete('..'),
  (client) => client.tokens.list({ id: [] }),
  (client) => client.tokens.create({ type: 'token', data: 1n }),
  (client) => client.tokens.get('a', { timeoutMs: 0 }),
  (client) => client.sessions.authorizeReveal({ nonce: 'a', tokenIds: 'abc' }),
  send({ path: '/a/%2E./../tokens' }),
  send({ path: 'ies' }),
  send({ headers: { a: 'secret\n1' } }),
  send({ body: { a: 1 } }),
  send({ form: { note: ['{{ a }}'] } }),
  send({ headers: { note: ['{{ a }}'] } }),
  send({ form: { card: { number: 1 } } }),
  send({
    body: 'a=%7B%7B+a+%7D%7D',
    headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
  }),
  send({ json: [expression.token('a')], isUnevaluated: true }),
  () => expression.text`${['{{ a }}']}`,
  (client) => client.tokens.create({ type: 'token', data: expression.token('a') }),
  (client) => client.tokens.list({ id: [undefined] }),
  (client) => client.tokens.get('a', { signal: new AbortController() }),
  () => expression.token("a' }}{{ b"),
  () => expression.token('a').filter('append', "' | x: '"),
  () => `${expression.token('a')}`,
])('refuses a bad argument, and sends nothing (%#)', async (call) => {
  const { result, calls } = await run(call);
  expect([result.code, calls]).toEqual(['invalid_argument', []]);
  expect(result.message).not.toContain('secret');
});
