import { expect, test } from '../support/fixtures.js';
import { VISA, VISA_DATA } from '../support/shop.js';

test('a typed card takes a format-preserving id, which its key decrypts', async ({
  shop,
  page,
  vault,
}) => {
  const body = { name: 'ids', obj_type: 'AES', fpe: { preset: 'card', options: { keep_last: 4 } } };
  const { kid } = await vault.call('POST', '/crypto/v1/keys', { key: vault.managementKey, body });
  const id = "{{ data.number | fpe_encrypt: 'ids' }}";
  await shop.open({ publicKey: await vault.createPublicKey({ allowed_expressions: [id] }) });
  await shop.mountCard();
  await shop.fillCard();

  const token = await page.evaluate((id) => cloister.tokens.create({ ...cardRequest(), id }), id);
  expect(token.id).toMatch(/^\d{12}4242$/);
  expect(token.id).not.toBe(VISA.number);
  expect(await vault.reveal(token.id)).toEqual(VISA_DATA);

  const { plain } = await vault.call('POST', `/crypto/v1/keys/${kid}/decrypt`, {
    body: { alg: 'AES', mode: 'FPE', cipher: btoa(token.id) },
  });
  expect(atob(plain)).toBe(VISA.number);
});
