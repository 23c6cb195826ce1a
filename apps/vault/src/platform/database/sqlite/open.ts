import { SetupError } from '../../errors/setup-error.js';
import type { Database } from '../database.js';
import { createKeyWatch } from '../key-watch.js';
import { migrate } from '../migrate.js';
import { BUSY_TIMEOUT_MS, openSession, queryBuilderFor } from './connection.js';
import { releaseFiles } from './driver.js';
import { createPrivately, lockDatabaseFile } from './file-lock.js';
import { createGroupCommit } from './group-commit.js';
import { WriterThread } from './writer-thread.js';

const WRITER_PRAGMAS = [
  'journal_mode = wal',
  // With a write-ahead log, anything less can lose the last commits in a power cut.
  'synchronous = full',
  // macOS leaves data in the drive's cache after a plain fsync.
  'fullfsync = on',
  // Overwrites deleted rows, so that an erased security code leaves the file.
  'secure_delete = on',
  'foreign_keys = on',
  // Savepoints keep their undo pages in temporary storage.
  'temp_store = memory',
  // The writer's thread copies the log to the file, as that would hold the event loop.
  'wal_autocheckpoint = 0',
];

async function open(file: string): Promise<Database> {
  createPrivately(file);
  const keys = createKeyWatch();
  const writer = openSession(file, WRITER_PRAGMAS, keys);
  const thread = new WriterThread(file, WRITER_PRAGMAS);
  const commits = createGroupCommit(writer, thread);
  try {
    await commits.write((tx) => migrate(tx, 'sqlite'));
  } catch (error) {
    writer.close();
    throw error;
  }
  // A connection of its own, as the writer's would show the rows of a group that may yet fail.
  const reading = openSession(file, ['query_only = on'], keys);
  const reader = queryBuilderFor(reading);

  // Waiting for another process's read, such as a backup, would stall every request. It is better
  // to leave the log to the next scrub.
  const scrub = () =>
    commits.betweenGroups(() => {
      const pragma = (text: string) => writer.prepare(`pragma ${text}`).all([]);
      pragma('busy_timeout = 0');
      try {
        pragma('wal_checkpoint(truncate)');
      } finally {
        pragma(`busy_timeout = ${BUSY_TIMEOUT_MS}`);
      }
    });

  return {
    engine: 'sqlite',
    reader,
    write: keys.retrying(commits.write, reader),
    followKeys: keys.follow,
    // SQLite runs one write at a time.
    lock: () => Promise.resolve(),
    scrub,
    async close() {
      await commits.idle();
      await thread.close();
      reading.close();
      // SQLite empties the log by itself only if no other process has the database open.
      await scrub().finally(() => writer.close());
    },
  };
}

/** Opens the SQLite database in `file`, creating and migrating it as needed. */
export async function openSqlite(file: string): Promise<Database> {
  let unlock: (() => void) | undefined;
  try {
    unlock = lockDatabaseFile(file, 'shared');
    const database = await open(file);
    return { ...database, close: () => database.close().finally(releaseFiles).finally(unlock) };
  } catch (error) {
    await releaseFiles();
    unlock?.();
    if (error instanceof SetupError || !(error instanceof Error)) throw error;
    throw new SetupError(`Cannot open the database ${file}: ${error.message}`, { cause: error });
  }
}
