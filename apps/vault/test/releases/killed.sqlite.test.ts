import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { parseMasterKey } from '../../src/platform/keyring/master-key.js';
import { temporaryFolder } from '../support/fixtures.js';
import { openVault } from '../support/harness.js';

/** Release 0.1.0 stored three notes here, and then got SIGKILL. */
const FIXTURE = join(import.meta.dirname, '../../fixtures/killed-0.1.0');

const unpack = (name: string) => gunzipSync(readFileSync(join(FIXTURE, `${name}.gz`)));

it.each([
  ['as it was left', ['vault.db', 'vault.db-wal', 'vault.db-shm']],
  ["without its log's index", ['vault.db', 'vault.db-wal']],
])('opens a database of 0.1.0 that was killed, %s', async (_, files) => {
  expect(unpack('vault.db').includes('note-')).toBe(false);
  const folder = temporaryFolder();
  for (const name of files) writeFileSync(join(folder, name), unpack(name));
  const { masterKey, apiKey } = JSON.parse(unpack('keys.json').toString());

  const vault = await openVault({ folder, masterKey: parseMasterKey(masterKey, 'test') });
  for (const n of [0, 1, 2])
    expect((await vault.client(apiKey).get(`/tokens/note-${n}`)).json().data).toBe(`Written ${n}`);
});
