import { expect, it } from 'vitest';
import { operatorOf, replaceDataKey } from '../../src/platform/keyring/test-support/operator.js';
import { tablesOf } from '../support/engine.js';
import { temporaryFolder } from '../support/fixtures.js';
import { openFixture, writeFixture } from './support/fixture.js';

it('writes a fixture that has a row in every table, and reads it back', async () => {
  // `npm run fixture` keeps what this test has written and checked.
  const folder = process.env.CLOISTER_FIXTURE_DIR ?? temporaryFolder();
  await writeFixture(folder);

  const { database, storage, count, expectEveryRead } = await openFixture(folder);
  const tables = await tablesOf({ database, storage });
  expect(tables).toContain('tokens');
  // That one is emptied before the request that fills it is answered.
  for (const name of tables.filter((it) => it !== 'unindexed_tokens')) {
    expect(await count(name), `Add a step to steps.ts that fills ${name}`).toBeGreaterThan(0);
  }
  await expectEveryRead();

  // With a row in every table, this shows that none depends on its first data key.
  const rotated = await openFixture(folder);
  await replaceDataKey(await operatorOf(rotated));
  await rotated.expectEveryRead();
});
