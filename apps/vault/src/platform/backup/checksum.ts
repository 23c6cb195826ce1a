import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { appendFile, stat, truncate } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';

// A backup is a SQLite database, then this mark, then the database's SHA-256. SQLite's own check
// covers its structure only, and would pass a changed byte within a ciphertext.
const MARK = Buffer.from('cloister-backup1');
const TRAILER_BYTES = MARK.length + 32;

async function trailerOf(file: string): Promise<Buffer> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(file), hash);
  return Buffer.concat([MARK, hash.digest()]);
}

export async function appendChecksum(file: string): Promise<void> {
  await appendFile(file, await trailerOf(file));
}

/** Cuts the checksum off `file`, and says whether it had one that matches the rest. */
export async function removeChecksum(file: string): Promise<boolean> {
  const start = Math.max((await stat(file)).size - TRAILER_BYTES, 0);
  const trailer = await buffer(createReadStream(file, { start }));
  await truncate(file, start);
  return trailer.equals(await trailerOf(file));
}
