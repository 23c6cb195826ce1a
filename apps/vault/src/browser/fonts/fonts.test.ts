import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openVault } from '../../../test/support/harness.js';

test('serves the fonts in the fonts folder, and nothing else in or beside it', async () => {
  const { inject, storage } = await openVault();
  mkdirSync(join(storage.folder, 'fonts'));
  for (const file of ['fonts/Open Sans-700.woff2', 'fonts/page.html', 'outside.woff2']) {
    writeFileSync(join(storage.folder, file), file);
  }

  const font = await inject({ url: '/v1/fonts/Open%20Sans-700.woff2' });
  expect([font.headers['content-type'], font.body]).toEqual([
    'font/woff2',
    'fonts/Open Sans-700.woff2',
  ]);

  for (const name of ['page.html', '..%2Foutside.woff2', '..%5Coutside.woff2', 'missing.ttf']) {
    expect((await inject({ url: `/v1/fonts/${name}` })).statusCode, name).toBe(404);
  }
});
