import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { createSandboxProcessor } from '../../../src/payments/processors/sandbox/sandbox.js';
import { MINUTE } from '../../../src/platform/clock.js';
import { parseMasterKey } from '../../../src/platform/keyring/master-key.js';
import { ASSETS, temporaryFolder } from '../../support/fixtures.js';
import { openVault, startVault } from '../../support/harness.js';
import { createScript, PROCESSOR, send, type Reply, type Request } from './script.js';
import { snapshot } from './snapshot.js';
import { STEPS } from './steps.js';

interface Expected {
  masterKey: string;
  /** The vault's clock is set to this, so that nothing expires as the fixture ages. */
  readAt: string;
  reads: { request: Request; reply: Reply }[];
}

const WRITTEN_AT = Date.parse('2028-01-01T00:00:00Z');
const READ_AT = WRITTEN_AT + MINUTE;

const DATABASE_FILE = `${snapshot.file}.gz`;
const EXPECTED_FILE = snapshot.file.replace(/\.\w+$/, '.json.gz');

/** Writes today's database into `destination`, with the replies that it gives. */
export async function writeFixture(destination: string): Promise<void> {
  const writer = await startVault({
    time: WRITTEN_AT,
    processor: createSandboxProcessor,
    networkTokens: { name: 'sandbox' },
    assets: { ...ASSETS, elements: '(() => "released")();' },
    // No name has an address, so nothing connects.
    outbound: { allowed: [PROCESSOR], allowLoopback: false, resolve: async () => [] },
  });
  const { script, planned } = createScript(writer, new Date(READ_AT).toISOString());
  for (const step of Object.values(STEPS)) await step(script);
  await writer.stop();
  const database = snapshot.take(writer.storage.folder);

  const reader = await openVault({ ...writer.storage, time: READ_AT });
  const reads: Expected['reads'] = [];
  for (const { request, outline } of planned) {
    const reply = await send(reader, request);
    expect(reply, request.line).toMatchObject(outline);
    reads.push({ request, reply: 'body' in outline ? reply : outline });
  }

  const masterKey = writer.storage.masterKey.export().toString('base64');
  const expected: Expected = { masterKey, readAt: new Date(READ_AT).toISOString(), reads };
  writeFileSync(join(destination, DATABASE_FILE), gzipSync(database));
  writeFileSync(join(destination, EXPECTED_FILE), gzipSync(JSON.stringify(expected, null, 2)));
}

/** Opens a vault on a copy of the fixture in `source`, which migrates the copy. */
export async function openFixture(source: string) {
  const unpack = (file: string) => gunzipSync(readFileSync(join(source, file)));
  const { masterKey, readAt, reads }: Expected = JSON.parse(unpack(EXPECTED_FILE).toString());
  const folder = temporaryFolder();
  await snapshot.restore(folder, unpack(DATABASE_FILE));
  const vault = await openVault({
    folder,
    masterKey: parseMasterKey(masterKey, EXPECTED_FILE),
    time: Date.parse(readAt),
  });

  /** A later release may add fields to a reply. It may not change or drop one. */
  async function expectEveryRead() {
    expect(reads).not.toEqual([]);
    for (const { request, reply } of reads) {
      expect(await send(vault, request), request.line).toMatchObject(reply);
    }
  }

  return { ...vault, expectEveryRead };
}
