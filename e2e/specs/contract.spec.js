import { ALL_CASES } from '../contract/all-cases.js';
import { createTools, KEY_NAMES } from '../contract/tools.js';
import { expect, test } from '../support/fixtures.js';

for (const { name, options, run, expected } of ALL_CASES) {
  test(`in real frames, ${name}`, async ({ shop, page, vault }) => {
    await page.exposeFunction('press', async (keys) => {
      for (const key of keys) await page.keyboard.press(KEY_NAMES[key] ?? key);
    });
    await page.exposeFunction('reveal', ({ id }) => vault.reveal(id));
    await page.exposeFunction('authorize', (nonce, tokenId) =>
      vault.authorizeSession(nonce, { tokenId }),
    );
    await shop.open({ options });
    const tools = `(${createTools})({ cloister, press, reveal, authorize })`;
    expect(await page.evaluate(`({ ${run} }).run(${tools})`)).toEqual(expected);
  });
}
