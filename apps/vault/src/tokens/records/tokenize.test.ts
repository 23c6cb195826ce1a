import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { CARD_REQUEST } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';

it('keeps the shape, with ids for values and tokens for token requests', async () => {
  const { page, revealer } = await startVault();
  const body = { name: 'Ada', none: null, cards: [CARD_REQUEST], pet: { type: 'cat' } };
  const reply = (await page.post('/tokenize', body)).json();
  const dataOf = async (id: string) => (await revealer.get(`/tokens/${id}`)).json().data;

  expect(reply.none).toBeNull();
  expect(await dataOf(reply.name)).toBe('Ada');
  expect(await dataOf(reply.pet.type)).toBe('cat');
  expect(await dataOf(reply.cards[0].id)).toEqual(CARD_REQUEST.data);
  expect(reply.cards[0]).not.toHaveProperty('data');
});

it('answers a lone value with its id, as JSON', async () => {
  const { revealer } = await startVault();
  const id = (await revealer.post('/tokenize', 0)).json();
  expect((await revealer.get(`/tokens/${id}`)).json().data).toBe(0);
});

it('names every invalid part, and stores none of the valid ones', async () => {
  const { page, count } = await startVault();
  const bad = { type: 'card', data: { number: '1' } };
  const reply = await page.post('/tokenize', { a: 'x', list: [CARD_REQUEST, bad], b: bad });
  expect(Object.keys(reply.json().errors)).toEqual(['list.1.data.number', 'b.data.number']);
  expect(await count('tokens')).toBe(0);
});

it('stores nothing when the database fails partway', async () => {
  const { page, database, count } = await startVault();
  await database.write((tx) => sql`alter table security_codes rename to moved`.execute(tx));
  const reply = await page.post('/tokenize', ['x', CARD_REQUEST], { 'idempotency-key': 'k' });
  expect(reply.statusCode).toBe(500);
  expect([await count('tokens'), await count('idempotency_records')]).toEqual([0, 0]);
});

it('takes from 1 to 1,000 tokens', async () => {
  const { page, count } = await startVault();
  const tokenize = (length: number) => page.post('/tokenize', Array(length).fill('x'));
  expect((await tokenize(0)).json().detail).toContain('nothing to tokenize');
  expect((await tokenize(1001)).json().detail).toContain('at most 1000');
  expect((await tokenize(1000)).statusCode).toBe(201);
  expect(await count('tokens')).toBe(1000);
});
