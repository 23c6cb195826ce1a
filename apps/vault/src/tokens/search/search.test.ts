import { expect, test } from 'vitest';
import { startVault } from '../../../test/support/harness.js';
import { serveToPeerSdk } from '../../../test/support/peer-sdk.js';
import { QUERY_LIMITS } from './parse.js';

const SSN = 'social_security_number';
const TOKENS = [
  { id: 'ada', type: SSN, data: '111-11-1111', metadata: { user_id: '1234', Tier: 'Gold' } },
  { id: 'Bob', type: SSN, data: '222-22-2222', metadata: { user_id: '1234' } },
  {
    id: 'cyd',
    type: SSN,
    data: '333-33-3333',
    containers: ['/pii/low/'],
    metadata: { tier: 'gold' },
  },
  { id: 'dee', type: 'token', data: 'Dee Dee', search_indexes: ['{{ data }}'] },
];

async function startFilled() {
  const vault = await startVault();
  for (const token of TOKENS) {
    await vault.backend.post('/tokens', token);
    vault.advance(1);
  }
  return vault;
}

const idsOf = (reply) =>
  reply
    .json()
    .data.map(({ id }) => id)
    .join(' ');
const find = async (client, query) => idsOf(await client.post('/tokens/search', { query }));
const rule = (priority, container, transform) => ({
  priority,
  container,
  transform,
  permissions: ['token:search'],
});

test('finds tokens by their indexes, newest first', async () => {
  const { revealer } = await startFilled();
  for (const [query, ids] of [
    [`(type:${SSN} AND !metadata.user_id:1234) OR data:111-11-1111`, 'cyd ada'],
    ['data:222-22-2222 AND data:222222222 AND data:2222', 'Bob'],
    ['data:222', ''],
    ['data:"dee DEE" OR id:bob OR id:ADA', 'dee Bob ada'],
    ['metadata.TIER:gold AND container:/pii/*', 'cyd ada'],
    ['container:/pii/', ''],
    [undefined, 'dee cyd Bob ada'],
  ]) {
    expect(await find(revealer, query), query).toBe(ids);
  }
});

test('a data term, negated or not, says nothing of tokens that the caller cannot reveal', async () => {
  const vault = await startFilled();
  const rules = [rule(2, '/pii/', 'reveal'), rule(1, '/pii/high/', 'mask')];
  const clerk = await vault.createApp({ type: 'private', rules });

  const { data, pagination } = (await clerk.post('/tokens/search', {})).json();
  expect(data.map((it) => it.data)).toEqual(['333-33-3333', 'XXX-XX-2222', 'XXX-XX-1111']);
  expect(pagination.total_items).toBe(3);
  expect(await find(clerk, 'data:1111 OR data:3333')).toBe('cyd');
  expect(await find(clerk, '!data:1111')).toBe('cyd');
  expect(await find(clerk, '!data:9999')).toBe('cyd');
  expect(await find(vault.backend, 'data:1111 OR id:bob')).toBe('Bob');
});

test('numbers its pages, and gives an empty one past the end', async () => {
  const { backend } = await startFilled();
  const page = (number) => backend.post('/tokens/search', { page: number, size: 3 });
  const second = await page(2);
  expect(second.json().pagination).toEqual({
    total_items: 4,
    page_number: 2,
    page_size: 3,
    total_pages: 2,
  });
  expect([await page(1), second, await page(3)].map(idsOf)).toEqual(['dee cyd Bob', 'ada', '']);
});

test('lists by any of the ids and all of the metadata', async () => {
  const { backend } = await startFilled();
  for (const [parameters, ids] of [
    ['id=ada&id=Bob&id=nobody&id=%00', 'Bob ada'],
    ['metadata.tier=GOLD&metadata.user_id=1234', 'ada'],
    ['container=/pii/&size=2', 'cyd Bob'],
    [`metadata=${encodeURIComponent('{"__proto__":"x"}')}`, ''],
  ]) {
    expect(idsOf(await backend.get(`/tokens?${parameters}`)), parameters).toBe(ids);
    expect(idsOf(await backend.get(`/v2/tokens?${parameters}`)), parameters).toBe(ids);
  }
});

test('refuses bad input by its field, and never repeats or logs a query', async () => {
  const { backend, log } = await startFilled();
  const { next } = (await backend.get('/v2/tokens?size=1')).json().pagination;
  const tooMany = 'metadata.a=b&'.repeat(QUERY_LIMITS.terms + 1);
  for (const [field, reply] of [
    ['query', await backend.post('/tokens/search', { query: 'data:111-11-1111 111-11-1111' })],
    ['size', await backend.post('/tokens/search', { size: 101 })],
    ['start', await backend.post('/v2/tokens/search', { start: '\0' })],
    ['start', await backend.get(`/v2/tokens?start=${next.slice(0, -2)}`)],
    ['metadata', await backend.get('/v2/tokens?metadata=111-11-1111')],
    ['metadata', await backend.get(`/tokens?${tooMany}`)],
    ['ids', await backend.get('/tokens?ids=ada')],
  ]) {
    expect([reply.statusCode, Object.keys(reply.json().errors)]).toEqual([400, [field]]);
    expect(reply.body + log.join()).not.toContain('111-11');
  }
});

test('runs the largest requests that the limits allow, under the most rules', async () => {
  const vault = await startFilled();
  const permissions = ['token:search', 'token:read'];
  const rules = Array.from({ length: 100 }, (_, index) => ({
    ...rule(index + 1, index < 99 ? `/c${index}/` : '/pii/', index % 2 ? 'reveal' : 'mask'),
    permissions,
  }));
  const app = await vault.createApp({ type: 'private', rules });
  const level = 'id:Bob OR !data:1 AND ';
  const { depth, terms } = QUERY_LIMITS;
  const deepest = `${level}(`.repeat(depth) + `${level}!id:ada` + ')'.repeat(depth);
  expect(await find(app, `data:1 OR ${deepest}`)).toBe('cyd Bob');
  expect(await find(app, Array(terms).fill('id:ada').join(' OR '))).toBe('ada');
  expect(idsOf(await app.get(`/tokens?${'id=ada&'.repeat(100)}`))).toBe('ada');
});

test('a search needs token:search and a list token:read', async () => {
  const vault = await startFilled();
  const statusesOf = async (permission) => {
    const app = await vault.createApp({ type: 'private', permissions: [permission] });
    const lists = ['/tokens', '/v2/tokens'];
    const replies = [
      ...lists.map((url) => app.get(url)),
      ...lists.map((url) => app.post(`${url}/search`, {})),
    ];
    return (await Promise.all(replies)).map((reply) => reply.statusCode);
  };
  expect(await statusesOf('token:read')).toEqual([200, 200, 403, 403]);
  expect(await statusesOf('token:search')).toEqual([403, 403, 200, 200]);
});

test('a session that may read tokens may not list them', async () => {
  const { page, backend, client } = await startFilled();
  const { session_key, nonce } = (await page.post('/sessions')).json();
  await backend.post('/sessions/authorize', { nonce, permissions: ['token:read'] });
  const replies = await Promise.all(
    ['/tokens/ada', '/tokens', '/v2/tokens'].map(client(session_key).get),
  );
  expect(replies.map((reply) => reply.statusCode)).toEqual([200, 403, 403]);
});

test('audits each token shown, and a search that shows none', async () => {
  const { revealer, database } = await startFilled();
  await find(revealer, 'data:1111');
  await find(revealer, 'data:9999');
  const entries = database.reader.selectFrom('audit_log').select(['entity_id', 'message']);
  expect(await entries.where('operation', '=', 'search').orderBy('id').execute()).toEqual([
    { entity_id: 'ada', message: 'reveal' },
    { entity_id: null, message: 'empty page' },
  ]);
});

test("Basis Theory's SDK pages through lists and searches while tokens come and go", async () => {
  const { server, revealer } = await startFilled();
  const { tokens } = (await serveToPeerSdk(server))(revealer.key);
  async function walk(pages, onToken = async (id) => id) {
    const ids = [];
    for await (const { id } of await pages) ids.push(await onToken(id));
    return ids.join(' ');
  }
  const { fingerprint } = await tokens.get('Bob');

  expect(await walk(tokens.listV2({ size: 3 }))).toBe('dee cyd Bob ada');
  expect(await walk(tokens.listV2({ metadata: { tier: 'GOLD' }, size: 1 }))).toBe('cyd ada');
  expect(await walk(tokens.listV2({ type: SSN, container: '/pii/', fingerprint }))).toBe('Bob');
  expect(await walk(tokens.searchV2({ query: 'container:"/pii/high/" AND data:1111' }))).toBe(
    'ada',
  );
  await expect(tokens.searchV2({ query: 'data:' })).rejects.toMatchObject({ statusCode: 400 });

  const replace = async (id) => {
    await tokens.delete(id);
    await tokens.create({ type: SSN, data: '444-44-4444' });
    return id;
  };
  expect(await walk(tokens.searchV2({ query: `type:${SSN}`, size: 1 }), replace)).toBe(
    'cyd Bob ada',
  );
});

test('a page of megabytes arrives whole, and in order', async () => {
  const { backend, revealer, advance } = await startVault();
  const texts = Array.from({ length: 12 }, (_, n) => `${n}é`.repeat(50_000));
  for (const data of texts) {
    await backend.post('/tokens', { type: 'token', data });
    advance(1);
  }
  const reply = await revealer.get('/v2/tokens');
  expect(Number(reply.headers['content-length'])).toBe(reply.rawPayload.length);
  expect(reply.json().data.map(({ data }) => texts.indexOf(data))).toEqual(
    [...texts.keys()].reverse(),
  );
});
