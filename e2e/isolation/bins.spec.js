import { expect, test } from './fixtures.js';

test('a look-up knows six digits, even where a page may see eight', async ({
  rogue,
  page,
  vault,
}) => {
  await rogue.open({ publicKey: await vault.createPublicKey({ bin_length: 8 }) });
  await page.evaluate(() => wire.open('coordinator', 'coordinator'));
  const queries = [];
  page.on('request', (request) => {
    const { pathname, search } = new URL(request.url());
    if (pathname.startsWith('/enrichments/')) queries.push(search);
  });

  // The vault has a range for the first eight digits of the first number, and not of the second.
  const seen = [];
  for (const number of ['4000056655665556', '4000051234567894']) {
    const input = await rogue.field(`n${number}`, 'cardNumber', { coBadge: { mode: 'manual' } });
    await input.fill(number);
    const stateOf = async () => (await rogue.call(`n${number}`, 'validate')).value;
    await expect.poll(stateOf).toMatchObject({ bin: number.slice(0, 8), isBinLoading: false });
    const { binInfo, networks, selectedNetwork } = await stateOf();
    seen.push({ binInfo, networks, selectedNetwork });

    // Were a later digit to start a look-up, this would be loading.
    await input.fill('40000599');
    expect(await stateOf()).toMatchObject({ isBinLoading: false, binInfo });
  }
  expect(seen[1]).toEqual(seen[0]);
  expect(queries).toEqual(['?bin=400005', '?bin=400005']);
});
