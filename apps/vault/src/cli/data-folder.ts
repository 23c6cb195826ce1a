import { access, constants, mkdir, open, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, SetupError } from '../platform/index.js';

export const databaseFile = (folder: string): string => join(folder, 'vault.db');

/** Creates the data folder if need be, and checks that it can be written. */
export async function prepareDataFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await access(folder, constants.W_OK);
  } catch (error) {
    throw new SetupError(
      `Cannot write to the data folder ${folder} (${String(codeOf(error))}). Set CLOISTER_DATA_DIR to a folder that you can write to.`,
    );
  }
}

/** Writes a file that only its owner can read, and that no reader ever sees half written. */
export async function writePrivateFile(file: string, content: string): Promise<void> {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    const handle = await open(draft, 'w', 0o600);
    try {
      await handle.writeFile(content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, file);
  } catch (error) {
    throw new SetupError(`Cannot write ${file} (${String(codeOf(error))}).`);
  }
}
