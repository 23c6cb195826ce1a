import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, it, onTestFinished, vi } from 'vitest';
import { databaseUrl } from '../../test/support/engine.js';
import { ASSETS, temporaryFolder } from '../../test/support/fixtures.js';
import { VALUE } from '../encryption/customer-keys/test-support/keys.js';
import { generateMasterKey } from '../platform/keyring/master-key.js';
import { addKeyCommands } from './keys.js';

// The command runs in this process, where no build has put browser code beside it.
// Test files share their modules, and the command's must load after the mock.
vi.hoisted(() => vi.resetModules());
vi.mock('../browser/assets/assets.js', async (original) => ({
  ...(await original()),
  readAssets: async () => ASSETS,
}));

it('takes a key and its group through their whole life', { timeout: 60_000 }, async () => {
  const folder = temporaryFolder();
  vi.stubEnv('CLOISTER_DATA_DIR', folder);
  vi.stubEnv('CLOISTER_MASTER_KEY', generateMasterKey());
  vi.stubEnv('DATABASE_URL', await databaseUrl(folder));
  const printed = vi.spyOn(console, 'log').mockReturnValue();
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());
  async function keys(words: string) {
    const program = new Command().exitOverride();
    addKeyCommands(program);
    printed.mockClear();
    await program.parseAsync(words.split(' '), { from: 'user' });
    return JSON.parse(printed.mock.lastCall?.[0] ?? 'null');
  }
  function file(name: string, content: string) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }

  const { group_id } = await keys('groups create Cards --key-name pan');
  const format = { char_set: [['0', '9']], min_length: 8, max_length: 8 };
  const files = `--value-file ${file('key', `${VALUE}\n`)} --format ${file('f', JSON.stringify(format))}`;
  const old = await keys(`import pan ${files} --group Cards --ops encrypt,export --pre-active`);
  expect(old).toMatchObject({ group_id, fpe: { format }, state: 'PreActive', enabled: true });
  await keys('activate pan');
  expect((await keys(`export ${old.kid}`)).value).toBe(VALUE);

  expect(await keys('update pan --no-group --rotate-every 6mo --metadata a=b=c')).toEqual({
    ...old,
    group_id: undefined,
    state: 'Active',
    activation_date: expect.any(String),
    custom_metadata: { a: 'b=c' },
    rotation_policy: expect.objectContaining({ interval_months: 6 }),
    scheduled_rotation: expect.any(String),
  });
  expect(await keys('rotate pan --deactivate --size 256')).toMatchObject({ key_size: 256 });
  await keys('revoke pan --code KeyCompromise');
  await keys(`destroy ${old.kid}`);
  await keys('create ssn --preset ssn --option keep_last=2 --no-enabled');
  expect(await keys('list --all')).toMatchObject([
    { name: 'pan', state: 'Compromised' },
    { kid: old.kid, state: 'Destroyed' },
    { fpe: { preset: 'ssn', options: { keep_last: 2 } }, enabled: false },
  ]);

  await keys('groups delete Cards');
  await expect(keys('groups show Cards')).rejects.toThrow('No group has this name.');
  await expect(keys(`import k --value-file ${VALUE}`)).rejects.toThrow(
    'Cannot read the --value-file (ENOENT).',
  );

  await keys('create mail --preset email');
  expect(await keys('update mail --allow-small-domain --no-decrypt-by-name')).toMatchObject({
    fpe: { preset: 'email', allow_small_domain: true },
    decrypt_by_name: false,
  });
});
