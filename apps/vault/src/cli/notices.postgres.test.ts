import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { buildCommand } from '../../test/support/command.js';
import { databaseUrl } from '../../test/support/engine.js';
import { temporaryFolder } from '../../test/support/fixtures.js';
import { generateMasterKey } from '../platform/keyring/master-key.js';

let command: Awaited<ReturnType<typeof buildCommand>>;

beforeAll(async () => {
  command = await buildCommand();
  return command.remove;
});

const environment = async () => ({
  DATABASE_URL: `${await databaseUrl(temporaryFolder())}&gssencmode=require`,
});

it('logs the warnings of DATABASE_URL when the vault starts', async () => {
  const settings = { CLOISTER_PORT: '0', CLOISTER_MASTER_KEY: generateMasterKey() };
  const vault = command.run(['serve'], { ...(await environment()), ...settings });
  expect(JSON.parse(await vault.printed(/^.*gssencmode.*$/m))).toMatchObject({ level: 40 });
});

it('prints them at an import, with the rows that it skipped', async () => {
  const file = join(temporaryFolder(), 'bins.csv');
  await writeFile(file, 'bin,brand\n424242,visa\n4242,visa\n');
  const run = command.run(['bins', 'import', file, '--skip-bad-rows'], await environment());
  expect(await run.exit).toEqual({
    code: 0,
    stdout: expect.stringMatching(/Read 1 range.*\nSkipped 1 bad row:\n {2}line 3.*\nThey are now/),
    stderr: expect.stringMatching(/^warning: .*gssencmode/),
  });
});
