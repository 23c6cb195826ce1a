import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { codeOf } from '../../../errors/setup-error.js';

const IS_WINDOWS = process.platform === 'win32';

/** Where libpq looks for a file of the user's, such as `.pgpass`. Nowhere, if there is no home. */
export function userFile(unixPath: string, windowsName: string): string | undefined {
  if (IS_WINDOWS) return join(process.env.APPDATA ?? '', 'postgresql', windowsName);
  try {
    return join(homedir(), unixPath);
  } catch {
    return undefined;
  }
}

/** The text of a file that need not exist. */
export async function readIfPresent(file: string | undefined): Promise<string | undefined> {
  if (file === undefined) return undefined;
  return readFile(file, 'utf8').catch((error: unknown) => {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  });
}

/** The text of a file that is only looked for, as in a home that may be another user's. */
export const readIfReadable = (file: string | undefined): Promise<string | undefined> =>
  readIfPresent(file).catch(() => undefined);
