import { expect, it, vi } from 'vitest';
import { mapYielding } from '../../platform/index.js';
import { MAX_BATCH_ITEMS } from './schemas.js';
import { encode, NUMBER, startWithKey, toDecrypt, toEncrypt } from './test-support/setup.js';

const ENCRYPT = '/crypto/v1/keys/batch/encrypt';

const single = (operation, body, method = 'POST') => ({ SingleItem: { method, operation, body } });
const batch = (type, ...items) => ({ Batch: { batch_execution_type: type, items } });

const outline = ({ Batch, SingleItem }) =>
  Batch?.items.map(outline) ?? SingleItem.Result?.status ?? Object.keys(SingleItem)[0];

it('answers each item in order, and audits each key once', async () => {
  const { manager, createApp, createKey, usesOf, kid, token } = await startWithKey();
  const { group_id } = (await manager.post('/sys/v1/groups', { name: 'Other' })).json();
  const foreign = await createKey('foreign', { group_id });
  const rule = { priority: 1, container: '/keys/default/', transform: 'redact' };
  const app = await createApp({
    type: 'private',
    rules: [{ ...rule, permissions: ['key:encrypt'] }],
  });
  const request = toEncrypt(NUMBER);

  const reply = await app.post(ENCRYPT, [
    { kid, request },
    { kid, request: { ...request, plain: '4242-4242' } },
    { kid: foreign, request },
    { kid: foreign, request },
    { kid: crypto.randomUUID(), request },
    null,
    { kid, request },
  ]);

  const done = { status: 200, body: { kid, cipher: encode(token) } };
  const failed = (status, cause) => ({ status, error: expect.stringContaining(cause) });
  expect(reply.json()).toEqual([
    done,
    failed(400, 'request.plain: Must be standard base64'),
    failed(403, `key:encrypt permission for /keys/${group_id}/`),
    failed(403, 'key:encrypt'),
    failed(404, 'key'),
    failed(400, 'expected object'),
    done,
  ]);
  expect(await usesOf(kid)).toEqual(['encrypt Values: 1.', 'encrypt Values: 2.']);
  expect(await usesOf(foreign)).toEqual(['refuse In a batch.']);
});

it('skips what follows a failure in a serial batch only', async () => {
  const { backend, kid, token, usesOf } = await startWithKey();
  const good = single('/crypto/v1/decrypt', { key: { name: 'cards' }, ...toDecrypt(token) });
  const bad = single(`/crypto/v1/keys/${kid}/encrypt`, toEncrypt('1'));
  const serial = batch('Serial', good, batch('Unordered', bad, good), good, batch('Serial', good));

  const reply = (await backend.post('/batch/v1', batch('Unordered', serial, bad, good))).json();

  expect(outline(reply)).toEqual([[200, [400, 200], 'Skipped', ['Skipped']], 400, 200]);
  const [, failed, done] = reply.Batch.items.map(({ SingleItem }) => SingleItem?.Result.body);
  expect(failed).toMatchObject({ status: 400, errors: { plain: [expect.any(String)] } });
  expect(done).toEqual({ kid, plain: encode(NUMBER) });
  expect(await usesOf(kid)).toEqual(['encrypt Values: 1.', 'decrypt Values: 3.']);
});

it('runs nothing in a batch but encryption and decryption', async () => {
  const { backend, kid, count } = await startWithKey();
  const items = [
    single('/tokens', { type: 'token', data: 'x' }),
    single(`/crypto/v1/keys/${kid}/destroy`),
    single(`/crypto/v1/keys/${kid}/encrypt`, toEncrypt(NUMBER), 'DELETE'),
    single(ENCRYPT, []),
    single('/batch/v1', batch('Serial')),
  ];
  const reply = (await backend.post('/batch/v1', batch('Unordered', ...items))).json();
  expect(reply.Batch.items.map(({ SingleItem }) => SingleItem.Result.body.detail)).toEqual(
    items.map(() => expect.stringContaining('A batch may only POST to')),
  );
  expect(await count('tokens')).toBe(0);
});

it('refuses a batch that is too long or malformed as a whole', async () => {
  const { backend } = await startWithKey();
  const many = (count) => Array(count).fill(single('/', undefined));
  const nested = batch('Serial', batch('Serial', ...many(MAX_BATCH_ITEMS)));
  const cases = [
    [ENCRYPT, many(MAX_BATCH_ITEMS + 1), 'at most 5000 items'],
    ['/batch/v1', nested, 'at most 5000 items'],
    ['/batch/v1', {}, 'either a Batch or a SingleItem'],
    ['/batch/v1', batch('Parallel'), 'Unordered'],
  ];
  for (const [path, body, cause] of cases) {
    const reply = await backend.post(path, body);
    expect(reply.json()).toMatchObject({ status: 400, detail: expect.stringContaining(cause) });
  }
});

it('lets the event loop turn once a slice of time has passed, and not before', async () => {
  let time = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => time);
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  const seen = await mapYielding([0.1, 0.1, 5, 0.1], (cost) => {
    time += cost;
    return hasTurned;
  }).finally(() => clock.mockRestore());
  expect(seen).toEqual([false, false, false, true]);
});
