import { afterAll, expect, it } from 'vitest';
import { buildCommand } from '../../test/support/command.js';
import { databaseUrl } from '../../test/support/engine.js';
import { SHOP_ORIGIN, temporaryFolder } from '../../test/support/fixtures.js';
import { generateMasterKey } from '../platform/keyring/master-key.js';

const { run, remove } = await buildCommand();
afterAll(remove);

it('manages an application and its keys beside a running vault', { timeout: 90_000 }, async () => {
  const folder = temporaryFolder();
  const env = {
    CLOISTER_DATA_DIR: folder,
    CLOISTER_MASTER_KEY: generateMasterKey(),
    DATABASE_URL: (await databaseUrl(folder)) ?? '',
  };
  async function apps(words: string) {
    const { stdout, stderr } = await run(['apps', ...words.split(' ')], env).exit;
    return stderr || (stdout && JSON.parse(stdout));
  }
  const vault = run(['serve'], { ...env, CLOISTER_PORT: '0', CLOISTER_RATE_LIMIT: '1' });
  const url = await vault.printed(/http:\/\/127\.0\.0\.1:\d+/);
  const statusOf = async ({ key }) =>
    (await fetch(`${url}/permissions`, { headers: { 'bt-api-key': key } })).status;

  const options = `--origin ${SHOP_ORIGIN} --expression {{data}} --allow-deduplication`;
  const { id, keys } = await apps(
    `create --name Web --type public --permission token:create ${options}`,
  );
  const rules = [
    { priority: 1, container: '/eu/', transform: 'mask', permissions: ['token:create'] },
  ];
  expect(await apps(`update ${id} --no-origin --rules ${JSON.stringify(rules)}`)).toMatchObject({
    name: 'Web',
    permissions: [],
    rules,
    allowed_origins: [],
    allowed_expressions: ['{{data}}'],
    allow_deduplication: true,
  });

  const rotated = await apps(`keys rotate ${id} ${keys[0].id} --grace-period 600`);
  const added = await apps(`keys create ${id}`);
  await apps(`keys revoke ${id} ${added.id}`);
  expect(await apps(`keys list ${id}`)).toMatchObject([
    { id: keys[0].id, expires_at: expect.any(String) },
    { id: rotated.id, expires_at: null },
  ]);
  expect(await Promise.all([keys[0], rotated, added].map(statusOf))).toEqual([200, 200, 401]);
  expect(await statusOf(rotated)).toBe(429);

  expect(await apps(`delete ${id}`)).toBe('');
  expect(await statusOf(rotated)).toBe(401);
});
