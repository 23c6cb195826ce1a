import { randomUUID } from 'node:crypto';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

async function sync(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/**
 * Has `fill` write a private draft, which becomes `file` once it is whole and on disk.
 * `makeRoom` runs at the last moment, when nothing else is left to fail.
 */
export async function writeThroughDraft(
  file: string,
  fill: (draft: string) => Promise<void>,
  makeRoom: () => Promise<void> | void,
): Promise<void> {
  const draft = `${file}.${randomUUID()}.tmp`;
  await writeFile(draft, '', { flag: 'wx', mode: 0o600 });
  try {
    await fill(draft);
    await sync(draft, 'r+');
    await makeRoom();
    await rename(draft, file);
    // The new name is durable only once its folder is. Windows cannot sync one.
    if (process.platform !== 'win32') await sync(dirname(file), 'r');
  } finally {
    await rm(draft, { force: true });
  }
}
