import { BasisTheory, BasisTheoryClient } from '@basis-theory/node-sdk';
import { expect, it } from 'vitest';
import { CARD, CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';

it("serves Basis Theory's Node SDK for tokens and intents, and logs each step", async () => {
  const { server, revealer, database } = await startVault();
  const baseUrl = await server.listen({ host: '127.0.0.1', port: 0 });
  const { tokens, tokenIntents } = new BasisTheoryClient({ baseUrl, apiKey: revealer.key });

  const request = {
    ...CARD_REQUEST,
    id: 'my card',
    searchIndexes: ['{{ data.number | last4 }}'],
    privacy: { impactLevel: 'low' },
    expiresAt: '2030-01-01T00:00:00+01:00',
  };
  const created = await tokens.create(request, { idempotencyKey: 'once' });
  expect(await tokens.create(request, { idempotencyKey: 'once' })).toEqual(created);
  await expect(tokens.create(request)).rejects.toBeInstanceOf(BasisTheory.ConflictError);

  await tokens.update('my card', { metadata: { plan: 'gold' }, data: { expiration_year: 2031 } });
  expect(await tokens.get('my card')).toMatchObject({
    data: { ...CARD, expiration_year: 2031 },
    card: { last4: '5556', expirationYear: 2031 },
    containers: ['/pci/low/'],
    metadata: { plan: 'gold' },
    searchIndexes: request.searchIndexes,
    modifiedAt: new Date('2028-01-01T00:00:00Z'),
    expiresAt: new Date('2029-12-31T23:00:00Z'),
  });
  await tokens.delete('my card');
  await expect(tokens.get('my card')).rejects.toBeInstanceOf(BasisTheory.NotFoundError);

  const { name } = await tokens.tokenize({ name: 'Zoë' });
  expect((await tokens.get(name)).data).toBe('Zoë');

  const intent = await tokenIntents.create(CARD_REQUEST);
  expect((await tokenIntents.get(intent.id)).fingerprint).toBe(created.fingerprint);
  expect((await tokens.create({ tokenIntentId: intent.id })).data.number).toBe(NUMBER);
  await tokenIntents.delete(intent.id);

  const log = await database.reader.selectFrom('audit_log').selectAll().orderBy('id').execute();
  const operationsOn = (id) =>
    log.filter((row) => row.entity_id === id).map((row) => row.operation);
  expect(operationsOn('my card')).toEqual(['create', 'update', 'read', 'delete']);
  expect(operationsOn(intent.id)).toEqual(['create', 'read', 'convert', 'delete']);
});
