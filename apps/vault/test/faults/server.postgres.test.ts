import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startPostgres } from '../../../../scripts/postgres/throwaway-server.js';
import { databaseUrl } from '../support/engine.js';
import { createLedger } from './support/ledger.js';
import { useSites } from './support/site.js';

const createSite = useSites();

const unavailable = (cause = '') => ({
  status: 503,
  body: { detail: expect.stringContaining(`storage is unavailable (${cause}`) },
});

it('outlives a restart and a crash of PostgreSQL under load, with one token a request', async () => {
  const server = await startPostgres();
  onTestFinished(server.remove);
  const vault = await (await createSite(server.url)).serve();
  const ledger = createLedger();

  for (const mode of ['fast', 'immediate'] as const) {
    let stopped: Promise<void> | undefined;
    const failures = await ledger.writeUntilFailure(vault, (count) => {
      if (count === 20) stopped = server.stop(mode);
    });
    for (const failure of failures) expect(failure).toMatchObject(unavailable());
    await stopped;
    await server.start();
    await vi.waitUntil(async () => (await vault.send('GET /ready')).status === 200, 20_000);
    await ledger.retry(vault);
  }
  await ledger.expectWhole(vault);
  expect(await vault.stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
});

it('keeps no part of a write whose commit fails on a simulated full disk', async () => {
  const site = await createSite();
  const operator = new pg.Client(await databaseUrl(site.folder));
  await operator.connect();
  onTestFinished(() => operator.end());
  await operator.query(`
    create function fill_up() returns trigger language plpgsql as $$ begin
      if (select count(*) from tokens) > 20 then raise disk_full; end if;
      return null;
    end $$;
    create constraint trigger at_commit after insert on tokens initially deferred
      for each row execute function fill_up()`);

  const vault = await site.serve();
  const ledger = createLedger();
  for (const failure of await ledger.writeUntilFailure(vault)) {
    expect(failure).toMatchObject(unavailable('53100'));
  }
  expect(await vault.countEntries('token')).toBe(ledger.acknowledged.size);

  await operator.query('drop trigger at_commit on tokens');
  await ledger.retry(vault);
  await ledger.expectWhole(vault);
});
