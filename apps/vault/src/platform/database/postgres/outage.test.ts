import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { sql } from 'kysely';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { startPostgres } from '../../../../../../scripts/postgres/throwaway-server.js';
import { CARD_REQUEST, temporaryFolder } from '../../../../test/support/fixtures.js';
import { openVault } from '../../../../test/support/harness.js';
import { openPostgres } from './open.js';

let server: Awaited<ReturnType<typeof startPostgres>>;

beforeAll(async () => {
  server = await startPostgres();
  return server.remove;
});

it('answers 503 while the server is down, and has every acknowledged token after', async () => {
  const url = server.url.replace('@', ':hunter2@');
  const { createApp, inject, log } = await openVault({ url });
  const app = await createApp({ type: 'private', permissions: ['token:create', 'token:read'] });
  const ids: string[] = [];
  let stopped: Promise<void> | undefined;
  async function writeUntilRefused() {
    for (;;) {
      const reply = await app.post('/tokens', CARD_REQUEST);
      if (reply.statusCode !== 201) return reply.json();
      if (ids.push(reply.json().id) === 30) stopped = server.stop('immediate');
    }
  }
  const refusals = await Promise.all(Array.from({ length: 8 }, writeUntilRefused));
  await stopped;
  const statusOf = async (url: string) => (await inject({ url })).statusCode;
  expect(refusals.map(({ status }) => status)).toEqual(Array(8).fill(503));
  expect([await statusOf('/health'), await statusOf('/ready')]).toEqual([200, 503]);
  await expect(openPostgres(url)).rejects.toThrow('Cannot open the database of DATABASE_URL');

  await server.start();
  expect(await statusOf('/ready')).toBe(200);
  for (const id of ids) expect((await app.get(`/tokens/${id}`)).statusCode).toBe(200);
  expect((await app.post('/tokens', CARD_REQUEST)).statusCode).toBe(201);
  expect(JSON.stringify(refusals) + log.join()).not.toContain('hunter2');
});

it('gives up on a connection that has gone silent, and makes another', async () => {
  const database = await openPostgres(server.url, { size: 1, statementTimeoutMs: 1_000 });
  onTestFinished(() => database.close());
  const backend = () =>
    database.write(async (tx) => (await sql`select pg_backend_pid() as pid`.execute(tx)).rows[0]);
  const { pid } = await backend();
  process.kill(pid, 'SIGSTOP');
  onTestFinished(() => void process.kill(pid, 'SIGCONT'));
  await expect(backend()).rejects.toMatchObject({ code: 'unavailable' });
  expect(await backend()).not.toEqual({ pid });
});

it('gives up on a server that accepts a connection and says nothing', async () => {
  const folder = temporaryFolder();
  const silent = createServer().listen(join(folder, '.s.PGSQL.5432'));
  onTestFinished(() => void silent.close());
  await once(silent, 'listening');
  const opening = openPostgres(`postgres://u@localhost:5432/d?host=${folder}`, {
    connectTimeoutMs: 100,
  });
  await expect(opening).rejects.toThrow('no connection came about');
});
