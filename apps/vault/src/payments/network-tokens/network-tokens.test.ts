import { BasisTheory } from '@basis-theory/node-sdk';
import { expect, it } from 'vitest';
import { startDestination } from '../../../test/support/destination.js';
import { databaseBytes } from '../../../test/support/fixtures.js';
import { serveToPeerSdk } from '../../../test/support/peer-sdk.js';
import { HOUR } from '../../platform/clock.js';
import { ELIGIBLE, startNetworkVault } from './test-support/vaults.js';

it("serves Basis Theory's Node SDK, logs each step, and leaves no number in the clear", async () => {
  const { server, backend, saveCard, logged, log, storage } = await startNetworkVault();
  const { networkTokens } = (await serveToPeerSdk(server))(backend.key);
  const tokenId = await saveCard();

  const cardholderInfo = { name: 'Zoë Shopper', address: { postalCode: '8001' } };
  const { id, data, ...created } = await networkTokens.create({ tokenId, cardholderInfo });
  expect(data.number).toMatch(/^400000\d{10}$/);
  expect(data.number).not.toBe(ELIGIBLE.number);
  expect(created).toMatchObject({
    tokenId,
    status: 'active',
    par: expect.stringMatching(/^\w{29}$/),
    card: { brand: 'visa', bin: '400000', last4: '0002', expirationYear: 2030 },
    networkToken: { brand: 'visa', last4: data.number.slice(-4) },
    extras: { deduplicated: false },
  });
  expect((await networkTokens.get(id)).data).toEqual(data);
  expect((await networkTokens.account.get(id)).cardArt.backgroundColor).toMatch(/^#/);

  const first = await networkTokens.cryptogram(id);
  expect(first).toEqual({ cryptogram: expect.stringMatching(/^.{28}$/), eci: '07' });
  await expect(networkTokens.resume(id)).rejects.toBeInstanceOf(BasisTheory.ConflictError);
  expect((await networkTokens.suspend(id)).status).toBe('suspended');
  await expect(networkTokens.suspend(id)).rejects.toBeInstanceOf(BasisTheory.ConflictError);
  await expect(networkTokens.cryptogram(id)).rejects.toBeInstanceOf(BasisTheory.BadRequestError);
  expect((await networkTokens.resume(id)).status).toBe('active');
  expect(await networkTokens.cryptogram(id)).not.toEqual(first);

  const written = Buffer.concat([databaseBytes(storage.folder), Buffer.from(log.join())]);
  for (const secret of [data.number, ELIGIBLE.number, first.cryptogram, 'Shopper']) {
    expect(written.includes(secret)).toBe(false);
  }

  await networkTokens.delete(id);
  await expect(networkTokens.get(id)).rejects.toBeInstanceOf(BasisTheory.NotFoundError);
  expect((await logged('entity_id', id)).map((it) => it.operation).join(' ')).toBe(
    'create read read read cryptogram suspend resume cryptogram delete erase',
  );
  expect((await logged('entity_id', tokenId)).at(-1).operation).toBe('provision');
  await expect(networkTokens.create({ data: { number: ELIGIBLE.number } })).rejects.toMatchObject({
    statusCode: 422,
    body: { title: 'CARD_DATA_MISSING' },
  });
});

it('names what is wrong with a request', async () => {
  const { backend, provision } = await startNetworkVault();
  const save = async (type, data) => (await backend.post('/tokens', { type, data })).json().id;
  const requests = [
    [{}, 'data'],
    [{ data: ELIGIBLE, token_id: 'both' }, 'data'],
    [{ data: { ...ELIGIBLE, number: '4000000000000003' } }, 'data.number'],
    [{ data: ELIGIBLE, expiration_month: 13 }, 'expiration_month'],
    [{ token_id: await save('token', ELIGIBLE) }, 'token_id'],
    [{ token_intent_id: 'unknown' }, 'token_intent_id'],
  ];
  for (const [request, field] of requests) {
    const { status, errors } = (await backend.post('/network-tokens', request)).json();
    expect([status, Object.keys(errors)]).toEqual([400, [field]]);
  }

  const token_id = await save('card_number', ELIGIBLE.number);
  const { card } = await provision({ token_id, expiration_month: 3, expiration_year: 2031 });
  expect(card).toMatchObject({ expiration_month: 3, expiration_year: 2031 });
});

it('gives one network token for a card and merchant, however many vaults are asked', async () => {
  const one = await startNetworkVault();
  const other = await startNetworkVault(one.storage);
  for (const request of [{ token_id: await one.saveCard() }, { data: ELIGIBLE }]) {
    const all = await Promise.all([one, other, one, other].map((it) => it.provision(request)));
    all.push(await one.provision(request));
    expect(new Set(all.map(({ id }) => id)).size).toBe(1);
    expect(all.filter(({ _extras }) => !_extras.deduplicated)).toHaveLength(1);
    expect((await one.provision({ ...request, merchant_id: 'second' })).id).not.toBe(all[0].id);
  }
  await Promise.all([one.network.release(), other.network.release()]);
  await expect.poll(() => one.count('network_tokens')).toBe(4);
});

it("grants by the containers that the card is in now, and masks without 'reveal'", async () => {
  const { backend, createApp, saveCard, provision } = await startNetworkVault();
  const token_id = await saveCard({}, { containers: ['/eu/'] });
  const { path, data } = await provision({ token_id });
  const names = ['create', 'read', 'cryptogram', 'suspend', 'resume', 'delete'];
  const keyFor = (container, transform, ...more) => {
    const permissions = [...names, ...more].map((name) => `network-token:${name}`);
    const rules = [{ priority: 1, container, transform, permissions }];
    return createApp({ type: 'private', rules });
  };
  const seenBy = async (key) => (await (await key).get(path)).json();

  const masked = { ...data, number: `XXXXXXXXXXXX${data.number.slice(-4)}` };
  expect((await seenBy(keyFor('/eu/', 'reveal', 'reveal'))).data).toEqual(data);
  expect((await seenBy(keyFor('/eu/', 'reveal'))).data).toEqual(masked);
  expect((await seenBy(keyFor('/eu/', 'mask', 'reveal'))).data).toEqual(masked);
  expect(Object.keys(await seenBy(keyFor('/eu/', 'redact'))).join()).toBe(
    'id,status,token_id,created_by,created_at',
  );

  const outsider = await keyFor('/us/', 'reveal', 'reveal');
  const replies = await Promise.all([
    outsider.post('/network-tokens', { token_id }),
    outsider.post('/network-tokens', { data: ELIGIBLE }),
    outsider.get(path),
    outsider.get(`${path}/account`),
    outsider.post(`${path}/cryptogram`, {}),
    outsider.put(`${path}/suspend`, {}),
    outsider.put(`${path}/resume`, {}),
    outsider.delete(path),
  ]);
  expect(replies.map((reply) => reply.statusCode)).toEqual(replies.map(() => 403));
  await backend.patch(`/tokens/${token_id}`, { containers: ['/us/'] });
  expect((await seenBy(outsider)).data).toEqual(data);
});

it('ends a network token with its card, whichever way that goes', async () => {
  const vault = await startNetworkVault();
  const { backend, saveCard, provision, advance } = vault;
  const intent = async () => {
    const reply = await backend.post('/token-intents', { type: 'card', data: ELIGIBLE });
    return { token_intent_id: reply.json().id };
  };
  const ends = [
    [{ token_id: await saveCard({}, { id: 'reused' }) }, () => backend.delete('/tokens/reused')],
    [await intent(), (it) => backend.delete(`/token-intents/${it.token_intent_id}`)],
    [{ token_id: await saveCard({}, { expires_at: '2028-01-01T01:00:00Z' }) }, () => advance(HOUR)],
    [await intent(), () => advance(24 * HOUR)],
    [
      { token_id: await saveCard({}, { id: 'changed' }) },
      () => backend.patch('/tokens/changed', { data: { number: '5100000000000008' } }),
    ],
  ];
  for (const [request, end] of ends) {
    const { path } = await provision(request);
    await end(request);
    expect((await backend.post(`${path}/cryptogram`, {})).statusCode).toBe(404);
  }

  for (const token_id of ['changed', await saveCard({}, { id: 'reused' })]) {
    expect((await provision({ token_id }))._extras.deduplicated).toBe(false);
  }
  await vault.purge();
  await vault.network.release();
  expect(await vault.count('network_tokens')).toBe(2);
});

it('is sent through the proxy while it is active, by a key that may use its card', async () => {
  const { url, received } = await startDestination();
  const { backend, createApp, provision } = await startNetworkVault();
  const { id, path, data } = await provision();
  const body = { number: `{{ network_token: ${id} | json: '$.data.number' }}` };
  const send = async (key) => (await key.post('/proxy', body, { 'bt-proxy-url': url })).statusCode;

  const rules = [
    { priority: 1, container: '/us/', transform: 'reveal', permissions: ['token:use'] },
  ];
  expect(await send(await createApp({ type: 'private', rules }))).toBe(403);
  expect((await backend.post('/detokenize', body)).statusCode).toBe(400);
  expect(await send(backend)).toBe(200);
  await backend.put(`${path}/suspend`, {});
  expect(await send(backend)).toBe(400);
  expect(received.map((it) => JSON.parse(it.body))).toEqual([{ number: data.number }]);
});

it('says what to set when there is no provider, and uses no token of another', async () => {
  const sandbox = await startNetworkVault();
  const { path, token_id } = await sandbox.provision();
  const { backend, credentialFor } = await startNetworkVault({
    ...sandbox.storage,
    networkTokens: undefined,
  });
  expect((await backend.post('/network-tokens', { token_id })).json()).toMatchObject({
    status: 503,
    detail: expect.stringContaining('CLOISTER_NETWORK_TOKEN_URL'),
  });
  expect((await backend.post(`${path}/cryptogram`, {})).json().detail).toContain('sandbox');
  expect(await credentialFor(token_id)).toBeUndefined();
});
