import { expect, it } from 'vitest';
import { CARD_REQUEST } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';

const WEB = { name: 'Web', type: 'public', permissions: ['token:create'] };
const RULE = { priority: 1, container: '/', transform: 'mask', permissions: ['token:create'] };
const BY_ID = { attribute: 'id', operator: 'equals', value: 'a' };

it('gives a new application a key that works at once', async () => {
  const { manager, client } = await startVault();
  const request = { ...WEB, allowed_origins: ['https://Shop.example.com'], bin_length: 8 };
  const created = (await manager.post('/applications', request)).json();
  expect(created).toMatchObject({ ...request, allowed_origins: ['https://shop.example.com'] });
  expect(created.key).toMatch(/^key_public_[\da-f]{48}$/);
  expect((await client(created.key).post('/tokens', CARD_REQUEST)).statusCode).toBe(201);
});

it('takes a management key', async () => {
  const { revealer } = await startVault();
  expect((await revealer.post('/applications', WEB)).statusCode).toBe(403);
});

it.each<[string, object]>([
  ['name', { name: 'a\0b' }],
  ['permissions', { permissions: [] }],
  ['permissions', { permissions: ['token:read'] }],
  ['permissions', { rules: [RULE] }],
  ['permissions.0', { permissions: ['everything'] }],
  ['rules', { permissions: [], rules: [{ ...RULE, transform: 'reveal' }] }],
  ['rules', { permissions: [], rules: [{ ...RULE, permissions: ['token:read'] }] }],
  ['rules', { permissions: [], rules: [RULE, RULE] }],
  ['rules', { permissions: [], rules: [{ ...RULE, container: undefined, conditions: [BY_ID] }] }],
  ['allowed_origins.0', { allowed_origins: ['*'] }],
  [
    'allowed_origins',
    { type: 'management', permissions: ['log:read'], allowed_origins: ['https://example.com'] },
  ],
  ['bin_length', { bin_length: 10 }],
])('refuses a bad %s (%#)', async (field, change) => {
  const { manager } = await startVault();
  const reply = await manager.post('/applications', { ...WEB, ...change });
  expect(Object.keys(reply.json().errors)).toEqual([field]);
});
