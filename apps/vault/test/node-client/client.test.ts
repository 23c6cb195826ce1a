import { inspect } from 'node:util';
import { CloisterClient, CloisterError, expression, verifyWebhook } from '@cloister/node';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { permissionsFor } from '../../src/access/permissions/permissions.js';
import {
  MERCHANT,
  ORDER,
  pageOf,
  watchedProcessor,
} from '../../src/payments/checkout/test-support/shop.js';
import { LOOPBACK, startDestination } from '../support/destination.js';
import { CARD, CARD_REQUEST, NUMBER } from '../support/fixtures.js';
import { startVault } from '../support/harness.js';

/** A vault that listens, and clients of it. `options` go to the backend's. */
async function start(options = {}) {
  const processor = watchedProcessor();
  const vault = await startVault({
    outbound: LOOPBACK,
    processor: () => processor,
    time: Date.now(),
  });
  const url = await vault.server.listen({ host: '127.0.0.1', port: 0 });
  const [backend, manager] = [
    await vault.createApp(MERCHANT),
    await vault.createApp({ type: 'management', permissions: permissionsFor('management') }),
  ];
  return {
    vault,
    processor,
    client: new CloisterClient({ url: `${url}/`, apiKey: `${backend.key}\n`, ...options }),
    manager: new CloisterClient({ url, apiKey: manager.key }),
  };
}

const all = async (items) => {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
};

it('creates, reads, updates and deletes a token, whatever its id holds', async () => {
  const { client } = await start();
  const { id } = await client.tokens.create({ ...CARD_REQUEST, id: 'a b&+ü' });
  await client.tokens.update(id, { metadata: { tier: 'gold' } });
  expect(await client.tokens.get(id)).toMatchObject({
    id,
    data: { number: NUMBER },
    metadata: { tier: 'gold' },
  });
  expect(await client.tokens.delete(id)).toBeUndefined();
  await expect(client.tokens.get(id)).rejects.toMatchObject({ code: 'api_error', status: 404 });
});

it("rejects with the problem's fields, and no value or key", async () => {
  const { client } = await start();
  const error = await client.tokens
    .create({ type: 'card', data: { number: `${NUMBER}1` } })
    .catch((it) => it);
  expect(error).toBeInstanceOf(CloisterError);
  expect(error).toMatchObject({
    status: 400,
    title: 'Bad Request',
    errors: { 'data.number': [expect.any(String)] },
  });
  expect(inspect([error, client], { depth: 9 })).not.toMatch(new RegExp(`${NUMBER}|key_private`));
});

it('walks every kind of list to its end', async () => {
  const { client, manager } = await start();
  const names = ['ant', 'bee', 'cat', 'dog', 'eel'];
  for (const name of names) {
    await client.tokens.create({ type: 'token', data: name, id: name, metadata: { kind: 'a&b' } });
    await manager.encryptionKeys.generate({ name });
    await manager.groups.create({ name });
    await manager.proxies.create({ name, destination_url: 'http://localhost/' });
  }
  await client.tokens.create({ type: 'token', data: 'other' });
  const lists = [
    client.tokens.list({ size: 2, type: 'token', metadata: { kind: 'a&b' } }),
    client.tokens.search({ size: 2, query: 'metadata.kind:"a&b"' }),
    manager.encryptionKeys.list({ limit: 2 }),
    manager.groups.list(),
    manager.proxies.list({ size: 2 }),
  ];
  for (const list of lists)
    expect((await all(list)).map((it) => it.name ?? it.id).sort()).toEqual(names);
  expect((await lists[0]).data).toHaveLength(2);
});

it('charges once when a reply is lost, and verifies the event of that payment', async () => {
  const losing = vi.fn(fetch);
  const { client, manager, vault, processor } = await start({ fetch: losing });
  const page = pageOf(
    vault,
    await client.checkoutSessions.create({ ...ORDER, customer_id: 'ada' }),
  );
  await page.payWith({}, { save_card: true });
  const { url, received } = await startDestination();
  const { secret } = await manager.webhooks.create({ url, events: ['payment.authorized'] });
  const [card] = await all(client.savedCards.list({ customer_id: 'ada' }));

  losing.mockImplementationOnce((...call) =>
    fetch(...call).then(() => Promise.reject(new Error())),
  );
  const payment = await client.payments.create({ ...ORDER, saved_card_id: card.id });
  expect([payment.status, processor.charges().length]).toEqual(['authorized', 2]);
  expect(await all(client.payments.list({ status: 'authorized', size: 1 }))).toHaveLength(2);

  await expect.poll(() => received, { timeout: 10_000 }).toHaveLength(1);
  const [{ headers, bytes }] = received;
  const event = { id: headers['webhook-id'], type: 'payment.authorized', data: payment };
  expect(await verifyWebhook({ headers, body: bytes }, secret)).toMatchObject(event);
  const request = new Request(url, { method: 'POST', headers, body: bytes });
  expect(await verifyWebhook(request, secret)).toMatchObject(event);

  const codeFor = (...call) => verifyWebhook(...call).catch(({ code }) => code);
  expect([
    await codeFor({ headers, body: `${bytes} ` }, secret),
    await codeFor({ headers: { ...headers, 'webhook-id': 'other' }, body: bytes }, secret),
    await codeFor({ headers: {}, body: bytes }, secret),
    await codeFor({ headers, body: bytes }, `whsec_${btoa('another')}`),
    await codeFor({ headers, body: JSON.parse(bytes) }, secret),
    await codeFor(request, secret),
    await codeFor({ headers, body: bytes }, undefined),
  ]).toEqual([...Array(4).fill('invalid_signature'), ...Array(3).fill('invalid_argument')]);
  const clock = vi.spyOn(Date, 'now').mockReturnValue(vault.now() + 301_000);
  onTestFinished(() => clock.mockRestore());
  await expect(verifyWebhook({ headers, body: bytes }, secret)).rejects.toThrow('five minutes');
});

it('lets a session reveal the given tokens, and no other', async () => {
  const { client, vault } = await start();
  for (const id of ['ant', 'bee', 'cat'])
    await client.tokens.create({ type: 'token', data: `${id}!`, id });
  const { nonce, session_key } = (await vault.page.post('/sessions')).json();
  await client.sessions.authorizeReveal({ nonce, tokenIds: ['ant', 'bee'] });
  const read = async (id) => (await vault.client(session_key).get(`/tokens/${id}`)).json().data;
  expect([await read('ant'), await read('bee'), await read('cat')]).toEqual([
    'ant!',
    'bee!',
    undefined,
  ]);
});

describe('the proxy', () => {
  const NOTES = [
    '{{ card }}',
    '{{{ card }}}',
    '{{}}',
    '{{ a',
    '}} {',
    '{{{{',
    "{{ 'card' | json: '$.number' }}",
  ];

  async function startProxy(answer?) {
    const { client, manager } = await start();
    await client.tokens.create({ ...CARD_REQUEST, id: 'card' });
    return {
      client,
      manager,
      ...(await startDestination(answer)),
      number: expression.token('card').field('number'),
    };
  }

  it("fills in expressions, and leaves a user's text as it is, in any place", async () => {
    const { client, url, received, number } = await startProxy();
    for (const note of NOTES) {
      const mixed = expression.text`${note}${note}${number}${note}`;
      const fields = { number, note, [note]: 'name', mixed };
      await client.proxy.send({ url, json: { list: [fields] }, headers: { 'X-Note': note } });
      await client.proxy.send({ url, form: fields });
      await client.proxy.send({
        url,
        body: expression.text`<a b="${number}">${mixed}</a>`,
        headers: { 'Content-Type': 'text/xml' },
      });

      const sent = { number: NUMBER, note, [note]: 'name', mixed: note + note + NUMBER + note };
      const [json, form, xml] = received.splice(0);
      expect([JSON.parse(json.body), json.headers['x-note']]).toEqual([{ list: [sent] }, note]);
      expect(Object.fromEntries(new URLSearchParams(form.body))).toEqual(sent);
      expect(xml.body).toBe(`<a b="${NUMBER}">${sent.mixed}</a>`);
      expect(await client.tokens.detokenize(fields)).toEqual(sent);
    }
  });

  it('reads an intent, a filter and a configured secret', async () => {
    const { client, manager, url, received } = await startProxy();
    const { key: proxyKey } = await manager.proxies.create({
      name: 'A',
      destination_url: url,
      configuration: { secret: 'sk_1' },
    });
    const card = expression.tokenIntent((await client.tokenIntents.create(CARD_REQUEST)).id);
    const headers = { authorization: expression.text`Bearer ${expression.config('secret')}` };
    await client.proxy.send({
      proxyKey,
      path: '/charges?a=1',
      headers,
      json: [card.field('cvc'), card.filter('card_exp', 'YYYY')],
    });
    expect(received).toMatchObject([
      {
        line: 'POST /charges?a=1',
        headers: { authorization: 'Bearer sk_1' },
        body: JSON.stringify([CARD.cvc, String(CARD.expiration_year)]),
      },
    ]);
  });

  it("gives the destination's error as a reply, sent once, and rejects with the vault's own", async () => {
    const { client, url, received } = await startProxy((it) => it.writeHead(429).end('{"a":1}'));
    const reply = await client.proxy.send({ url, json: {} });
    expect([reply.status, await reply.json(), received.length]).toEqual([429, { a: 1 }, 1]);
    await expect(client.proxy.send({ url, json: expression.token('none') })).rejects.toMatchObject({
      status: 400,
      message: expect.stringContaining('No token has this id'),
    });
  });
});
