import { closeSync, existsSync, openSync } from 'node:fs';
import { SetupError } from '../../errors/setup-error.js';
import { openConnection, resultCodeOf } from './driver.js';

const MODES = {
  shared: {
    take: 'begin; select count(*) from sqlite_schema',
    refusal: 'is being restored. Try again once "cloister restore" has finished',
  },
  exclusive: {
    take: 'pragma journal_mode = memory; begin exclusive',
    refusal: 'is in use. Stop the vault and any other cloister command first',
  },
};

/** SQLite would create the file readable by all. Its log files inherit this mode. */
export function createPrivately(file: string): void {
  if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
}

/**
 * Claims the database `file` until the result is called or the process ends, however it ends.
 * Node has no file locks, so these are SQLite's, on an empty database beside the real one: that
 * one may be damaged or missing just when it is to be restored.
 */
export function lockDatabaseFile(file: string, mode: keyof typeof MODES): () => void {
  const lockFile = `${file}-lock`;
  createPrivately(lockFile);
  const connection = openConnection(lockFile, 0);
  try {
    connection.exec(MODES[mode].take);
  } catch (error) {
    connection.close();
    if (resultCodeOf(error) !== 'SQLITE_BUSY') throw error;
    throw new SetupError(`The database ${file} ${MODES[mode].refusal}.`);
  }
  return () => connection.close();
}
