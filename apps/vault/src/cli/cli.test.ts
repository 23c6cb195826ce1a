import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { buildCommand } from '../../test/support/command.js';
import { CARD, CARD_REQUEST, NUMBER, temporaryFolder } from '../../test/support/fixtures.js';
import { generateMasterKey } from '../platform/keyring/master-key.js';

type Env = Record<string, string>;
let run: Awaited<ReturnType<typeof buildCommand>>['run'];

beforeAll(async () => {
  const command = await buildCommand();
  run = command.run;
  return command.remove;
});

const environment = () => ({
  CLOISTER_DATA_DIR: join(temporaryFolder(), 'data'),
  CLOISTER_PORT: '0',
  CLOISTER_DEMO_PORT: '0',
});
const production = () => ({
  ...environment(),
  CLOISTER_MASTER_KEY: generateMasterKey(),
});

async function call(url: string, key: string, body?: unknown) {
  const headers = { 'bt-api-key': key, 'content-type': 'application/json' };
  const method = body ? 'POST' : 'GET';
  return (await fetch(url, { method, headers, body: JSON.stringify(body) })).json();
}

async function expectRefusal(args: string[], env: Env, cause: string) {
  const { code, stderr } = await run(args, env).exit;
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(cause);
  expect(code).toBe(1);
}

describe('cloister dev', () => {
  async function startDev(env: ReturnType<typeof environment>) {
    const command = run(['dev'], env);
    await command.printed(/Ctrl\+C/);
    const info = JSON.parse(readFileSync(join(env.CLOISTER_DATA_DIR, 'dev.json'), 'utf8'));
    return { ...command, info };
  }

  it('keeps its keys and tokens over a restart', async () => {
    const env = environment();
    const first = await startDev(env);
    const { url, demoUrl, ...keys } = first.info;
    expect(Object.keys(keys)).toEqual(['publicKey', 'privateKey', 'managementKey']);
    const { id } = await call(`${url}/tokens`, keys.publicKey, CARD_REQUEST);

    const { code, stdout } = await first.stop('SIGINT');
    expect(code).toBe(0);
    for (const text of [url, demoUrl, keys.privateKey, 'POST /tokens 201']) {
      expect(stdout).toContain(text);
    }
    for (const file of ['dev.json', 'master.key', 'vault.db']) {
      expect(statSync(join(env.CLOISTER_DATA_DIR, file)).mode & 0o777).toBe(0o600);
    }

    const { info } = await startDev(env);
    expect(info).toMatchObject(keys);
    expect((await call(`${info.url}/tokens/${id}`, keys.privateKey)).data).toEqual(CARD);
  });

  it('gives the demo a key that reads masked', async () => {
    const { info } = await startDev(environment());
    const demo = await (await fetch(info.demoUrl)).json();
    expect(demo).toMatchObject({ vaultUrl: info.url, publicKey: info.publicKey });
    const { id } = await call(`${info.url}/tokens`, info.publicKey, CARD_REQUEST);
    const { data } = await call(`${info.url}/tokens/${id}`, demo.backendKey);
    expect(data.number).toBe('XXXXXXXXXXXX5556');
  });

  it.each(['CLOISTER_PORT', 'CLOISTER_DEMO_PORT'])('names %s when it is in use', async (name) => {
    const taken = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void taken.close());
    await once(taken, 'listening');
    const { port } = taken.address() as AddressInfo;
    const env = { ...environment(), [name]: String(port) };
    await expectRefusal(['dev'], env, `Port ${port} is in use. Set ${name} `);
    expect(existsSync(join(env.CLOISTER_DATA_DIR, 'dev.json'))).toBe(false);
  });

  it('refuses a data folder that it cannot create', async () => {
    const file = join(temporaryFolder(), 'file');
    writeFileSync(file, '');
    const env = { ...environment(), CLOISTER_DATA_DIR: join(file, 'data') };
    await expectRefusal(['dev'], env, 'Cannot write to the data folder');
  });

  it('makes no new master key for a database that has lost its own', async () => {
    const env = environment();
    await (await startDev(env)).stop('SIGTERM');
    rmSync(join(env.CLOISTER_DATA_DIR, 'master.key'));
    await expectRefusal(['dev'], env, 'no master.key');
  });
});

describe('cloister serve', () => {
  async function startServe(env: Env) {
    const command = run(['serve'], env);
    return { ...command, url: await command.printed(/http:\/\/127\.0\.0\.1:\d+/) };
  }

  async function createApp(env: Env) {
    const args = 'apps create --name Shop --type private --permission token:create token:read';
    return JSON.parse((await run([...args.split(' '), '--reveal'], env).exit).stdout);
  }

  it('starts with no keys, and honours one that is created while it runs', async () => {
    const keyFile = join(temporaryFolder(), 'key');
    writeFileSync(keyFile, (await run(['master-key', 'generate']).exit).stdout);
    const env = { ...environment(), CLOISTER_MASTER_KEY_FILE: keyFile };
    const vault = await startServe(env);
    const { key, id } = await createApp(env);
    expect(JSON.parse((await run(['apps', 'list'], env).exit).stdout)).toMatchObject([{ id }]);
    expect((await call(`${vault.url}/tokens`, key, CARD_REQUEST)).data.number).toBe(NUMBER);

    const { code, stdout, stderr } = await vault.stop('SIGTERM');
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    const entries = stdout.match(/.+/g)?.map((line) => JSON.parse(line));
    expect(entries).toContainEqual(expect.objectContaining({ route: 'POST /tokens', status: 201 }));
  });

  it.each<[Env, string]>([
    [{ CLOISTER_MASTER_KEY: '' }, 'A master key is required'],
    [{ CLOISTER_MASTER_KEY: 'hunter2' }, 'must hold 32 bytes in base64'],
    [{ CLOISTER_PROCESSOR: 'sandbox' }, 'CLOISTER_PROCESSOR cannot be sandbox'],
    [{ CLOISTER_PREVIOUS_MASTER_KEY: 'hunter2' }, 'CLOISTER_PREVIOUS_MASTER_KEY must hold'],
    [{ CLOISTER_MASTER_KEY_FILE: 'key' }, 'Set only one'],
    [{ CLOISTER_MASTER_KEY: '', CLOISTER_MASTER_KEY_FILE: 'missing' }, 'ENOENT'],
    [{ CLOISTER_PORT: '70000' }, 'CLOISTER_PORT must be a port number'],
    [{ CLOISTER_LOG_LEVEL: 'loud' }, 'CLOISTER_LOG_LEVEL must be one of'],
    [{ DATABASE_URL: 'mysql://localhost/vault' }, 'must start with postgres://'],
  ])('refuses %j in one line', async (env, cause) =>
    expectRefusal(['serve'], { ...production(), ...env }, cause),
  );
});

describe('cloister apps create', () => {
  it('names the option that is wrong', async () => {
    const args = 'apps create --name Web --type public --permission token:create --origin shop';
    return expectRefusal(args.split(' '), production(), 'allowed_origins.0: Must be an origin');
  });
});
