import { expect, it } from 'vitest';
import { KEYS, ok, refused } from '../approvals/test-support/quorum.js';
import { NUMBER, startWithKey, toDecrypt, toEncrypt } from './test-support/setup.js';

const byName = (token: string) => ({ key: { name: 'cards' }, ...toDecrypt(token) });

it.each([
  ['a rotation', ({ manager }) => manager.post(`${KEYS}/rekey`, { name: 'cards' })],
  ['a deletion', ({ manager, kid }) => manager.delete(`${KEYS}/${kid}`), 'cards'],
  ['a renaming', ({ manager, kid }) => manager.patch(`${KEYS}/${kid}`, { name: 'old' }), 'cards'],
])('warns who decrypts by a name that %s has passed on', async (_, passOn, name?: string) => {
  const vault = await startWithKey();
  const decrypt = (body: object) => ok(vault.backend.post('/crypto/v1/decrypt', body));
  expect(await decrypt(byName(vault.token))).not.toHaveProperty('warnings');
  await ok(passOn(vault));
  if (name) await vault.createKey(name);

  const { kid, warnings } = await decrypt(byName(vault.token));
  expect(warnings).toEqual([expect.stringContaining('has had other keys')]);
  expect(await decrypt({ ...byName(vault.token), key: { kid } })).not.toHaveProperty('warnings');
});

it('lets a key and its successors refuse to decrypt by name', async () => {
  const { manager, backend, kid, token } = await startWithKey();
  await ok(manager.patch(`${KEYS}/${kid}`, { decrypt_by_name: false }));
  await refused(backend.post('/crypto/v1/decrypt', byName(token)), 400, 'kid');
  await ok(backend.post(`${KEYS}/${kid}/decrypt`, toDecrypt(token)));
  await ok(manager.post(`${KEYS}/rekey`, { kid }));
  await refused(backend.post('/crypto/v1/decrypt', byName(token)), 400, 'kid');
  await ok(backend.post('/crypto/v1/encrypt', { key: { name: 'cards' }, ...toEncrypt(NUMBER) }));
});
