import { expect, it } from 'vitest';
import { HOUR } from '../../platform/clock.js';
import { listenTo } from '../../webhooks/test-support/listen.js';
import { ELIGIBLE, PROVISIONED, startNetworkVault, startScripted } from './test-support/vaults.js';

async function start(open = startNetworkVault) {
  const vault = await open();
  const enter = async () =>
    (await vault.backend.post('/token-intents', { type: 'card', data: ELIGIBLE })).json().id;
  return { ...vault, enter, news: await listenTo(vault, /^network_token\./) };
}

const event = (change: string, { id, token_id, token_intent_id }, status = 'active') => [
  `network_token.${change}`,
  { id, status, token_id, token_intent_id },
];

it("tells of a network token's life, with ids and its status alone", async () => {
  const { backend, provision, news } = await start();
  const token = await provision();
  await provision({ token_id: token.token_id });
  for (const step of ['suspend', 'suspend', 'resume'])
    await backend.put(`${token.path}/${step}`, {});
  await backend.delete(token.path);
  await backend.delete(`/tokens/${token.token_id}`);
  const alone = await provision({ data: ELIGIBLE });
  expect(await news()).toEqual([
    event('created', token),
    event('updated', token, 'suspended'),
    event('updated', token),
    event('deleted', token),
    event('created', alone),
  ]);
});

it('tells once of a network token that goes with its card', async () => {
  const { backend, provision, saveCard, enter, advance, purge, network, news } = await start();
  const expiring = (id: string) => saveCard({}, { id, expires_at: '2028-01-01T01:00:00Z' });
  const [deleted, dropped, evicted, ...purged] = [
    await provision(),
    await provision({ token_intent_id: await enter() }),
    await provision({ token_id: await expiring('reused') }),
    await provision({ token_id: await expiring('purged') }),
    await provision({ token_intent_id: await enter() }),
  ];
  await news();
  await backend.delete(`/tokens/${deleted.token_id}`);
  await backend.delete(`/token-intents/${dropped.token_intent_id}`);
  advance(24 * HOUR);
  await saveCard({}, { id: 'reused' });
  await purge();
  await network.release();
  expect(await news()).toEqual(
    [deleted, dropped, evicted, ...purged].map((it) => event('deleted', it)),
  );
});

it('tells once of a deletion that races with that of the card', async () => {
  const { backend, provision, news } = await start();
  for (let round = 0; round < 5; round++) {
    const token = await provision();
    await Promise.all([backend.delete(token.path), backend.delete(`/tokens/${token.token_id}`)]);
    expect(await news()).toEqual([event('created', token), event('deleted', token)]);
  }
});

it('tells of a move from an intent to its token', async () => {
  const { backend, provision, enter, news } = await start();
  const token_intent_id = await enter();
  const token = await provision({ token_intent_id });
  const token_id = (await backend.post('/tokens', { token_intent_id })).json().id;
  await backend.delete(`/token-intents/${token_intent_id}`);
  expect(await news()).toEqual([
    event('created', token),
    event('updated', { id: token.id, token_id }),
  ]);
});

it('tells of a lapse, a renewal and a replacement', async () => {
  const { backend, provision, answers, news } = await start(startScripted);
  const token = await provision();
  answers['POST /v1/network-tokens/nt-1/cryptogram'] = [404];
  const lapse = () => backend.post(`${token.path}/cryptogram`, {});
  await lapse();
  await provision({ token_id: token.token_id });
  await lapse();
  answers['POST /v1/network-tokens'] = [201, { ...PROVISIONED, id: 'nt-2' }];
  const successor = await provision({ token_id: token.token_id });
  expect(await news()).toEqual([
    event('created', token),
    event('updated', token, 'inactive'),
    event('updated', token),
    event('updated', token, 'inactive'),
    event('deleted', token, 'inactive'),
    event('created', successor),
  ]);
});
