import { setImmediate } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { MINUTE } from '../../src/platform/clock.js';
import { startProxy } from '../support/destination.js';
import { CARD_REQUEST } from '../support/fixtures.js';
import { openVault, startVault } from '../support/harness.js';

const ENDLESS =
  '{% assign a = (1..999) %}{% for i in a %}{% for j in a %}{% for k in a %}{% endfor %}{% endfor %}{% endfor %}';

const batchOf = (count: number, entries: number) =>
  Array.from({ length: count }, (_, n) => ({
    type: 'token',
    data: n,
    metadata: Object.fromEntries(Array.from({ length: entries }, (_, key) => [key, `v${n}`])),
  }));

/** How many creates, one after another, are answered while `heavy` is under way. */
async function servedBeside(backend, heavy: Promise<unknown>) {
  let isDone = false;
  let served = 0;
  void heavy.finally(() => (isDone = true));
  for (; !isDone; served++) {
    expect((await backend.post('/tokens', CARD_REQUEST)).statusCode).toBe(201);
    await setImmediate();
  }
  return served;
}

describe('other requests are served during', () => {
  it('loops that never end', async () => {
    const { backend } = await startVault();
    const heavy = backend.post('/tokens', { type: 'token', data: 1, mask: ENDLESS });
    expect(await servedBeside(backend, heavy)).toBeGreaterThan(10);
    expect((await heavy).json().errors.mask[0]).toContain('time limit');
  });

  it("a runaway regex in a proxy's mask", async () => {
    const { backend, call, configure } = await startProxy((it) => it.end('a'.repeat(80)));
    const mask = { type: 'mask', matcher: 'regex', expression: '(a+)+b', replacement: '*' };
    const heavy = call({}, await configure({ response_transforms: [mask] }));
    expect(await servedBeside(backend, heavy)).toBeGreaterThan(40);
    expect((await heavy).json().proxy_error.detail).toContain('time limit');
  });

  it('a large batch, whose tokens can all be found once it is answered', async () => {
    const { backend, page, count } = await startVault();
    const heavy = page.post('/tokenize', batchOf(300, 50));
    expect(await servedBeside(backend, heavy)).toBeGreaterThan(10);
    const last = (await heavy).json().at(-1);
    expect((await backend.get('/tokens?metadata.49=v299')).json().data).toMatchObject([last]);
    expect(await count('unindexed_tokens')).toBe(0);
  });
});

it('gives slow expressions and large values the results that quick ones get', async () => {
  const { backend, revealer, count } = await startVault();
  const slow = '{% assign a = (1..150) %}{% for i in a %}{% for j in a %}{% endfor %}{% endfor %}';
  const text = 'x'.repeat(100_000);
  const request = {
    type: 'token',
    id: `${slow}slow-{{ data.n }}`,
    data: { n: 7, text },
    mask: { n: `${slow}{{ data.n }}`, end: '{{ data.text | last4 }}', none: '{{ data.none }}' },
  };
  const once = { 'idempotency-key': 'a' };
  const created = await backend.post('/tokens', request, once);
  expect(created.json()).toMatchObject({ id: 'slow-7', data: { n: '7', end: 'xxxx' } });
  expect((await backend.post('/tokens', request, once)).body).toBe(created.body);
  expect(await count('tokens')).toBe(1);

  await revealer.patch('/tokens/slow-7', { data: { n: 8 } });
  expect((await backend.get('/tokens/slow-7')).json().data.n).toBe('8');
  const read = await revealer.post('/detokenize', ['{{ slow-7 }}', "{{ slow-7 | json: '$.n' }}"]);
  expect(read.json()).toEqual([{ n: 8, text }, 8]);
  const intent = await backend.post('/token-intents', { type: 'token', data: text });
  const [token] = (await backend.post('/tokenize', [{ type: 'token', data: text }])).json();
  expect(intent.json().fingerprint).toBe(token.fingerprint);
});

it('finishes the index of a batch whose vault stopped halfway, as the tokens now are', async () => {
  const vault = await startVault();
  await vault.server.ready();
  const { write } = vault.database;
  const spy = vi.spyOn(vault.database, 'write').mockImplementation(async (work) => {
    if ((await vault.count('unindexed_tokens')) > 0) throw new Error('Stopped');
    return write(work);
  });
  const [changed, deleted] = (await vault.backend.post('/tokenize', batchOf(40, 50))).json();
  spy.mockRestore();
  expect(await vault.count('unindexed_tokens')).toBe(40);
  await vault.backend.patch(`/tokens/${changed.id}`, { metadata: { 0: 'new' } });
  await vault.backend.delete(`/tokens/${deleted.id}`);
  await vault.stop();

  const next = await openVault(vault.storage);
  await next.server.ready();
  await vi.waitUntil(async () => (await next.count('unindexed_tokens')) === 0, 10_000);
  const found = async (value: string) =>
    (await next.client(vault.backend.key).get(`/tokens?metadata.0=${value}`)).json().data.length;
  expect(await Promise.all(['v0', 'new', 'v1', 'v39'].map(found))).toEqual([0, 1, 0, 1]);
});

describe('the rate limit', () => {
  it.each([
    ['tokens', Array(1000).fill('a'), 2],
    ['bytes', ['a'.repeat(1_000_000)], 4],
  ])('counts %s, and lets a large request pass', async (_, body, passing) => {
    const { page, advance } = await startVault({ rateLimit: 50 });
    const statuses = [];
    for (let n = 0; n <= passing; n++)
      statuses.push((await page.post('/tokenize', body)).statusCode);
    expect(statuses).toEqual([...Array(passing).fill(201), 429]);
    advance(MINUTE);
    expect((await page.post('/tokenize', body)).statusCode).toBe(201);
  });

  it('is not passed by sending large requests at once', async () => {
    const { page, count } = await startVault({ rateLimit: 10 });
    const send = () => page.post('/tokenize', Array(400).fill('a'));
    const replies = await Promise.all([send(), send(), send()]);
    expect(replies.map((it) => it.statusCode).sort()).toEqual([201, 429, 429]);
    expect(await count('tokens')).toBe(400);
  });
});

it('takes only a small body where it asks for no key', async () => {
  const { inject } = await startVault();
  for (const url of ['/sys/v1/users/enrol', '/sys/v1/session/auth', '/no/such/route']) {
    const reply = await inject({ method: 'POST', url, payload: { a: 'x'.repeat(20_000) } });
    expect(reply.statusCode, url).toBe(413);
  }
});
