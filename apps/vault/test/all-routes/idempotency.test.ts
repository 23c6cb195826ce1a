import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import {
  KEYS,
  PASSWORD,
  REQUESTS,
  ROTATION,
  startQuorum,
} from '../../src/encryption/approvals/test-support/quorum.js';
import {
  decode,
  MERCHANT,
  ORDER,
  UNANSWERED,
  watchedProcessor,
} from '../../src/payments/checkout/test-support/shop.js';
import { LOOPBACK, startDestination } from '../support/destination.js';
import { tablesOf } from '../support/engine.js';
import { CARD, CARD_REQUEST } from '../support/fixtures.js';

/** The routes, besides those that GET, that need no idempotency key, by the reason. */
const EXEMPT = {
  'It stores nothing but audit entries':
    /^POST .*\/(search|detokenize|cryptogram|encrypt|decrypt|info|export|result|v2\.0\/tokenize|batch\/v1)$/,
  "The key is the destination's": /^\w+ (\/v1\/frames)?\/proxy(\/\{path\})?$/,
  'It only has the processor asked, which ends a payment once':
    /^POST \/checkout\/(return.*|client\/payments\/\{id\}\/cancel)$/,
  'It gives a new session each time': /^POST \/sys\/v1\/session\/auth$/,
  "It needs an approver's one-time code, so the approvals' own tests replay it":
    /^POST \/sys\/v1\/users\/(enrol|confirm_2fa)$/,
  'A page may send no such header there, and a repeat finds nothing to delete':
    /^DELETE \/checkout\/client\/saved-cards\/\{id\}$/,
};

const CHANGING = ['audit_log', 'webhook_deliveries'];

it('answers a repeat of every storing request with its first reply, and stores nothing', async () => {
  const lookUp = async () => ({ status: 'unknown' });
  const vault = await startQuorum({
    outbound: LOOPBACK,
    networkTokens: { name: 'sandbox' },
    processor: () => watchedProcessor({ lookUp }),
  });
  const { manager, page, database } = vault;
  const merchant = await vault.createApp(MERCHANT);
  const { paths } = (await vault.inject({ url: '/openapi.json' })).json();
  const routes = Object.entries(paths)
    .flatMap(([path, methods]) => Object.keys(methods).map((it) => `${it.toUpperCase()} ${path}`))
    .filter((route) => !route.startsWith('GET'));
  const walked = new Set<string>();

  const tables = await tablesOf(vault);
  expect(tables).toContain('tokens');
  async function stored() {
    const rows = [];
    for (const table of tables) {
      if (CHANGING.includes(table) || table === 'payments') continue;
      rows.push(await database.reader.selectFrom(table).selectAll().execute());
    }
    return [rows, await vault.count('payments'), await vault.count('webhook_deliveries')];
  }

  /** Sends the request twice. `route` has the values of its parameters in braces. */
  async function twice(client, route: string, payload?: object) {
    const [method, pattern] = route.split(' ');
    const headers = { authorization: `Bearer ${client.key}`, 'idempotency-key': randomUUID() };
    const send = () =>
      vault.inject({ method, url: pattern.replace(/[{}]/g, ''), headers, payload });
    const first = await send();
    expect(first.statusCode, `${route}: ${first.body}`).toBeLessThan(300);
    const before = await stored();
    const second = await send();
    expect([second.statusCode < 300, second.body], route).toEqual([true, first.body]);
    expect(await stored(), route).toEqual(before);
    walked.add(route.replace(/\{.*?\}/g, '{}'));
    return first.body && first.json();
  }

  const token = await twice(merchant, 'POST /tokens', CARD_REQUEST);
  await twice(merchant, 'POST /tokenize', ['a']);
  await twice(merchant, `PATCH /tokens/{${token.id}}`, { metadata: { a: 'b' } });
  await twice(merchant, `DELETE /tokens/{${token.id}}`);
  const intent = await twice(merchant, 'POST /token-intents', CARD_REQUEST);
  await twice(merchant, `DELETE /token-intents/{${intent.id}}`);
  const { nonce } = await twice(page, 'POST /sessions');
  await twice(merchant, 'POST /sessions/authorize', { nonce, permissions: ['token:read'] });

  const data = { ...CARD, number: '4000000000000002' };
  const network = `/network-tokens/{${(await twice(merchant, 'POST /network-tokens', { data })).id}}`;
  for (const route of [`PUT ${network}/suspend`, `PUT ${network}/resume`, `DELETE ${network}`])
    await twice(merchant, route);

  const settings = { name: 'A', type: 'private', permissions: ['token:read'] };
  const app = `/applications/{${(await twice(manager, 'POST /applications', settings)).id}}`;
  await twice(manager, `PUT ${app}`, { name: 'B' });
  const key = await twice(manager, `POST ${app}/keys`);
  const successor = await twice(manager, `POST ${app}/keys/{${key.id}}/rotate`);
  await twice(manager, `DELETE ${app}/keys/{${successor.id}}`);
  await twice(manager, `DELETE ${app}`);

  const { url } = await startDestination();
  const destination = { name: 'A', destination_url: url };
  const proxy = `/proxies/{${(await twice(manager, 'POST /proxies', destination)).id}}`;
  for (const method of ['PUT', 'PATCH']) await twice(manager, `${method} ${proxy}`, destination);
  await twice(manager, `DELETE ${proxy}`);

  const endpoint = await twice(manager, 'POST /webhooks', { url, events: ['payment.authorized'] });
  const session = await twice(merchant, 'POST /checkout/sessions', { ...ORDER, customer_id: 'a' });
  await twice(merchant, `PATCH /checkout/sessions/{${session.id}}`, { amount: 5 });
  const shopper = decode(session.client_token);
  const card = { type: 'card', data: { ...CARD, number: UNANSWERED } };
  const { id: token_intent_id } = await twice(shopper, 'POST /token-intents', card);
  const choice = { token_intent_id, save_card: true };
  const payment = await twice({ key: shopper.secret }, 'POST /checkout/client/payments', choice);
  const outcome = { status: 'authorized' };
  const { saved_card_id } = await twice(manager, `POST /payments/{${payment.id}}/settle`, outcome);
  await twice(merchant, 'POST /payments', { ...ORDER, saved_card_id });
  const [delivery] = (await manager.get(`/webhooks/${endpoint.id}/deliveries`)).json().data;
  const webhook = `/webhooks/{${endpoint.id}}`;
  await twice(manager, `POST ${webhook}/deliveries/{${delivery.id}}/resend`);
  await twice(manager, `POST ${webhook}/enable`);
  await twice(manager, `PATCH ${webhook}`, { name: 'B' });
  await twice(manager, `POST ${webhook}/ping`);
  await twice(manager, `DELETE ${webhook}`);

  const { group_id } = await twice(manager, 'POST /sys/v1/groups', { name: 'G' });
  await twice(manager, `PATCH /sys/v1/groups/{${group_id}}`, { key_name: 'k' });
  const { kid } = await twice(manager, `POST ${KEYS}`, { name: 'k', group_id });
  const template = { name: 'T', format: 'Random-Luhn', group: 'G' };
  await twice(
    manager,
    `DELETE /templates/{${(await twice(manager, 'POST /templates', template)).id}}`,
  );
  await twice(manager, `PATCH ${KEYS}/{${kid}}`, { description: 'A key' });
  await twice(manager, `POST ${KEYS}/{${kid}}/revoke`, { code: 'Unspecified' });
  await twice(manager, `POST ${KEYS}/{${kid}}/destroy`);
  await twice(manager, `DELETE ${KEYS}/{${kid}}`);
  await twice(manager, `DELETE /sys/v1/groups/{${group_id}}`);
  const value = Buffer.alloc(32, 7).toString('base64');
  const imported = await twice(manager, `PUT ${KEYS}`, { name: 'i', value, state: 'PreActive' });
  await twice(manager, `POST ${KEYS}/{${imported.kid}}/activate`);
  await twice(manager, `POST ${KEYS}/rekey`, { name: 'i' });

  const user = await twice(manager, 'POST /sys/v1/users', { name: 'Zoë' });
  expect((await vault.enrol(user.enrolment_code, PASSWORD)).statusCode).toBe(200);
  await twice(manager, `DELETE /sys/v1/users/{${user.user_id}}`);
  const [approver] = await vault.guardBy(1, 1);
  const ask = async () =>
    `${REQUESTS}/{${(await twice(manager, `POST ${REQUESTS}`, ROTATION)).request_id}}`;
  await twice(approver, `POST ${await ask()}/approve`, {});
  await twice(approver, `POST ${await ask()}/deny`, {});
  await twice(manager, `DELETE ${await ask()}`);

  const isExempt = (route: string) => Object.values(EXEMPT).some((it) => it.test(route));
  const isWalked = (route: string) => walked.has(route.replace(/\{.*?\}/g, '{}'));
  expect(routes.filter((route) => !isWalked(route) && !isExempt(route))).toEqual([]);

  const declaresKey = (route: string) => {
    const [method, path] = route.split(' ');
    return paths[path][method.toLowerCase()].parameters.some((it) => it.name === 'Idempotency-Key');
  };
  // A client sends these again by itself, so the document must not promise it of any other.
  expect(routes.filter((route) => declaresKey(route) !== isWalked(route))).toEqual([
    'POST /sys/v1/users/enrol',
    'POST /sys/v1/users/confirm_2fa',
  ]);
});
