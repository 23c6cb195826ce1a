import { once } from 'node:events';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { describe, expect, it, vi } from 'vitest';
import { listen } from '../support/destination.js';
import { CARD_REQUEST } from '../support/fixtures.js';
import { openVault } from '../support/harness.js';
import { createLedger } from './support/ledger.js';
import { connect, expectRefusalToStart, useSites } from './support/site.js';

const createSite = useSites();

/** A limit on the size of files fails a write part of the way, as a full disk does. */
const limitFilesTo = (blocks: number) => `ulimit -f ${blocks}`;
const BLOCKS = 2_048;
/** A block is 512 or 1,024 bytes, depending on the shell. */
const PAST_THE_LIMIT = BLOCKS * 1_024;

const STORAGE_FAILURE = {
  status: 503,
  body: { detail: expect.stringMatching(/storage is unavailable \(SQLITE_(FULL|IOERR)/) },
};

function query(folder: string, sql: string) {
  const connection = new DatabaseSync(join(folder, 'vault.db'), { timeout: 5_000 });
  const [row] = connection.prepare(sql).all();
  connection.close();
  return row;
}

describe('a full disk', () => {
  it('fails writes with a 503, which succeed without a restart once there is room', async () => {
    const site = await createSite();
    const vault = await site.serve(limitFilesTo(BLOCKS));
    const ledger = createLedger();
    for (const failure of await ledger.writeUntilFailure(vault)) {
      expect(failure).toMatchObject(STORAGE_FAILURE);
    }
    expect((await vault.send('GET /ready')).status).toBe(200);
    expect(ledger.acknowledged.size).toBeGreaterThan(0);
    expect(query(site.folder, 'select count(*) as kept from tokens')).toEqual({
      kept: ledger.acknowledged.size,
    });

    // The file at the limit is the write-ahead log, which a process without a limit can empty.
    const makeRoom = () => query(site.folder, 'pragma wal_checkpoint(truncate)');
    expect(makeRoom()).toMatchObject({ busy: 0 });
    await ledger.retry(vault);

    await ledger.writeUntilFailure(vault);
    await vault.stop('SIGKILL');
    const restarted = await site.serve();
    await ledger.retry(restarted);
    await ledger.expectWhole(restarted);
  });

  it('stops a first start with one line, and leaves nothing in the way of the next', async () => {
    const { folder, launch } = await createSite();
    const env = { CLOISTER_DATA_DIR: join(folder, 'new') };
    await expectRefusalToStart(launch(env, limitFilesTo(96)), 'storage is unavailable');
    await launch(env).printed(/listening/);
  });

  it('costs only lines of the log, when the log is on it', async () => {
    const { folder, keys, launch } = await createSite();
    const log = join(folder, 'vault.log');
    writeFileSync(log, Buffer.alloc(PAST_THE_LIMIT));
    // The vault has nowhere to print a port of its own choosing.
    const placeholder = createServer();
    const port = await listen(placeholder);
    await once(placeholder.close(), 'close');
    const env = { CLOISTER_PORT: String(port), LOG: log };
    const { stop } = launch(env, `${limitFilesTo(BLOCKS)}; exec >>"$LOG"`);

    const { send } = connect(`http://127.0.0.1:${port}`, keys);
    await vi.waitFor(() => send('GET /ready'), 20_000);
    expect((await send('POST /tokens', CARD_REQUEST)).status).toBe(201);
    truncateSync(log);
    await send('POST /token-intents', CARD_REQUEST);
    expect(await stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
    expect(readFileSync(log, 'utf8')).toContain('POST /token-intents');
  });
});

it('goes on serving when the reader of its log has gone', async () => {
  const vault = await (await createSite()).serve();
  await once(vault.stdout.destroy(), 'close');
  for (let count = 0; count < 3; count++) {
    expect((await vault.send('POST /tokens', CARD_REQUEST)).status).toBe(201);
  }
  expect(await vault.stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
});

describe('a damaged file', () => {
  /** Stores two tokens, applies `damage` to the bytes of the database, and starts the vault. */
  async function serveDamaged(damage: (bytes: Buffer) => void) {
    const { folder, storage, keys, serve } = await createSite();
    const first = await openVault(storage);
    for (const id of ['hit', 'spared']) {
      const request = { ...CARD_REQUEST, id, metadata: { note: `Zoë, ${id}` } };
      await first.client(keys.backend).post('/tokens', request);
    }
    await first.stop();
    const file = join(folder, 'vault.db');
    const bytes = readFileSync(file);
    damage(bytes);
    writeFileSync(file, bytes);
    return serve();
  }

  it('fails only the token in whose text a bit has flipped', async () => {
    const { send } = await serveDamaged((bytes) => (bytes[bytes.indexOf('Zoë, hit')] ^= 0x80));
    expect(await send('GET /tokens/hit')).toMatchObject({
      status: 500,
      body: { detail: expect.stringContaining('integrity') },
    });
    expect((await send('GET /tokens/spared')).body.metadata).toEqual({ note: 'Zoë, spared' });
    expect((await send('DELETE /tokens/hit')).status).toBe(204);
  });

  it('is named as the cause when a page is unreadable', async () => {
    const { send } = await serveDamaged((bytes) => {
      const pageSize = bytes.readUInt16BE(16);
      const start = Math.floor(bytes.indexOf('Zoë, hit') / pageSize) * pageSize;
      bytes.fill(0, start, start + pageSize);
    });
    expect(await send('GET /tokens/hit')).toMatchObject({
      status: 500,
      body: { detail: 'The database file is damaged (SQLITE_CORRUPT). Restore a backup.' },
    });
  });
});
