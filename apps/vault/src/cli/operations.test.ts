import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { buildCommand } from '../../test/support/command.js';
import { NUMBER, temporaryFolder } from '../../test/support/fixtures.js';
import { openVault } from '../../test/support/harness.js';
import { generateMasterKey, parseMasterKey } from '../platform/keyring/master-key.js';

let run: Awaited<ReturnType<typeof buildCommand>>['run'];

beforeAll(async () => {
  const command = await buildCommand();
  run = command.run;
  return command.remove;
});

async function serve(settings = {}) {
  const env = {
    CLOISTER_DATA_DIR: temporaryFolder(),
    CLOISTER_MASTER_KEY: generateMasterKey(),
    CLOISTER_PORT: '0',
    ...settings,
  };
  const command = run(['serve'], env);
  return { ...command, env, url: await command.printed(/(?<=listening at )http[^"]+/) };
}

it('serves metrics on their own port, and turns unready while it drains', async () => {
  const vault = await serve({ CLOISTER_METRICS_PORT: '0', CLOISTER_DRAIN_SECONDS: '3600' });
  const statusOf = async (path: string) => (await fetch(vault.url + path)).status;
  expect(await statusOf('/metrics')).toBe(404);
  expect(await statusOf(`/tokens/${NUMBER}`)).toBe(401);
  expect(await statusOf('/ready')).toBe(200);

  void vault.stop('SIGTERM');
  await vault.printed(/Stopping/);
  expect(await statusOf('/ready')).toBe(503);
  const health = await fetch(`${vault.url}/health`);
  expect([health.status, health.headers.get('connection')]).toEqual([200, 'close']);

  const metrics = await (await fetch(await vault.printed(/http:\S+\/metrics/))).text();
  expect(metrics).toContain('requests_total{method="GET",route="/tokens/:id",status="401"} 1');
  expect(metrics).toContain('requests_total{method="GET",route="(no such route)",status="404"} 1');
  expect(metrics).toContain('duration_seconds_count{method="GET",route="/ready"} 2');
  expect(metrics).toContain('process_resident_memory_bytes');
  expect(metrics).not.toContain(NUMBER);
});

it('backs up whole batches while the vault writes, and restores once it has stopped', async () => {
  const { url, env, stop } = await serve({ CLOISTER_METRICS_PORT: '0' });
  const create = 'apps create --name Shop --type private --permission token:create'.split(' ');
  const { key } = JSON.parse((await run(create, env).exit).stdout);
  const headers = { 'bt-api-key': key, 'content-type': 'application/json' };
  const write = () =>
    fetch(`${url}/tokenize`, { method: 'POST', headers, body: '[1,2,3,4,5,6,7]' });
  await write();

  const file = join(temporaryFolder(), 'backup');
  let backup;
  void run(['backup', file], env).exit.then((result) => (backup = result));
  while (!backup) expect((await write()).status).toBe(201);
  expect(backup).toMatchObject({ code: 0, stderr: '' });

  const restore = (extra = {}) => run(['restore', file, '--replace'], { ...env, ...extra }).exit;
  expect((await restore()).stderr).toMatch(/^error: .* is in use/);
  expect(await stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
  expect((await restore({ DATABASE_URL: 'postgres://' })).stderr).toContain('pg_dump');
  expect((await restore()).stdout).toContain('The earlier database is in');

  const masterKey = parseMasterKey(env.CLOISTER_MASTER_KEY, 'test');
  const count = await (
    await openVault({ folder: env.CLOISTER_DATA_DIR, masterKey })
  ).count('tokens');
  expect(count).toBeGreaterThan(0);
  expect(count % 7).toBe(0);
});

it('imports BIN ranges into a running vault, which has no simulated ones, or nothing', async () => {
  const { url, env } = await serve();
  const create = 'apps create --name Shop --type private --permission token:create'.split(' ');
  const headers = { 'bt-api-key': JSON.parse((await run(create, env).exit).stdout).key };
  const lookUp = () => fetch(`${url}/enrichments/card-details?bin=424242`, { headers });
  expect((await lookUp()).status).toBe(404);

  async function importRows(rows: string) {
    const file = join(temporaryFolder(), 'bins.csv');
    await writeFile(file, `BIN;Bank;Country\n${rows}`);
    return run(['bins', 'import', file], { CLOISTER_DATA_DIR: env.CLOISTER_DATA_DIR }).exit;
  }
  expect((await importRows('424242;First;FR')).stdout).toContain('Read 1 range');
  expect(await importRows('424242;Second;FR\n4242;Second;FR')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('line 3: BIN "4242" has fewer than 6 digits'),
  });
  expect((await (await lookUp()).json()).issuer).toEqual({ name: 'First', country: 'FR' });
});
