import { beforeAll, expect, vi } from 'vitest';
import { buildCommand } from '../../support/command.js';
import { databaseUrl } from '../../support/engine.js';
import { temporaryFolder } from '../../support/fixtures.js';
import { startVault } from '../../support/harness.js';

/** Builds the command for this test file. The result sets up a deployment for `cloister serve`. */
export function useSites() {
  // A test may start the command twenty times.
  vi.setConfig({ testTimeout: 240_000 });
  let run: Awaited<ReturnType<typeof buildCommand>>['run'];
  beforeAll(async () => {
    const command = await buildCommand();
    run = command.run;
    return command.remove;
  });

  return async function createSite(postgresUrl?: string) {
    const folder = temporaryFolder();
    const url = postgresUrl ?? (await databaseUrl(folder));
    const seed = await startVault({ folder, url, time: Date.now() });
    await seed.stop();
    const keys = { page: seed.page.key, backend: seed.revealer.key, manager: seed.manager.key };
    const env = {
      CLOISTER_DATA_DIR: folder,
      CLOISTER_PORT: '0',
      CLOISTER_MASTER_KEY: seed.storage.masterKey.export().toString('base64'),
      DATABASE_URL: url ?? '',
    };

    const launch = (more = {}, prelude?: string) => run(['serve'], { ...env, ...more }, prelude);

    async function serve(prelude?: string) {
      const command = launch({}, prelude);
      return { ...command, ...connect(await command.printed(/http:\/\/127\.0\.0\.1:\d+/), keys) };
    }

    return { folder, storage: seed.storage, keys, launch, serve };
  };
}

/** A client of the vault at `url`. `send` rejects if no whole reply comes. */
export function connect(url: string, keys: { backend: string; manager: string }) {
  async function send(line: string, body?: unknown, more: Record<string, string> = {}) {
    const [method, path] = line.split(' ');
    const type = body === undefined ? {} : { 'content-type': 'application/json' };
    const headers = { 'bt-api-key': keys.backend, ...type, ...more };
    const reply = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
    const text = await reply.text();
    return { status: reply.status, body: text && JSON.parse(text) };
  }

  /** How many entries the audit log has about `type`, reads included. */
  async function countEntries(type: string): Promise<number> {
    const asManager = { 'bt-api-key': keys.manager };
    const { body } = await send(`GET /logs?entity_type=${type}`, undefined, asManager);
    return body.pagination.total_items;
  }

  return { url, send, countEntries };
}

export type Client = ReturnType<typeof connect>;

export async function expectRefusalToStart(
  { exit }: { exit: Promise<{ code: number; stderr: string }> },
  cause: string,
) {
  const { code, stderr } = await exit;
  expect(stderr).toMatch(new RegExp(`^error: .*${cause}.*\n$`));
  expect(code).toBe(1);
}
