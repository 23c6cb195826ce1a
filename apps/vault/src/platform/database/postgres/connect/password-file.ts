import { stat } from 'node:fs/promises';
import { readIfReadable, userFile } from '../url/files.js';
import { SOCKET_FOLDERS, type Host } from '../url/hosts.js';
import type { Target } from '../url/target.js';
import { Refusal } from './refusal.js';

const FIELD = String.raw`((?:\\.|[^\\:])*)`;
const LINE = new RegExp(`^(?!#)${FIELD}:${FIELD}:${FIELD}:${FIELD}:(.*)`);
const OTHERS_ACCESS = 0o077;

const unescape = (field = '') => field.replace(/\\([:\\])/g, '$1');

/** The password for `host` in `passfile` or `~/.pgpass` (PostgreSQL's manual, section 32.16). */
export async function findPassword(target: Target, host: Host): Promise<string | undefined> {
  const file = target.parameters.passfile ?? userFile('.pgpass', 'pgpass.conf');
  const text = await readIfReadable(file);
  if (file === undefined || text === undefined) return undefined;
  if (process.platform !== 'win32' && (await stat(file)).mode & OTHERS_ACCESS) {
    throw new Refusal('other users have access to the password file; give it the mode 0600');
  }

  const isDefaultSocket = SOCKET_FOLDERS.some((folder) => folder === host.name);
  const names = isDefaultSocket ? [host.name, 'localhost'] : [host.name];
  const wanted = [names, [String(host.port)], [target.database], [target.user]];
  for (const line of text.split('\n')) {
    const fields = LINE.exec(line)?.slice(1) ?? [];
    const fits = (values: string[], place: number) =>
      fields[place] === '*' || values.includes(unescape(fields[place]));
    if (wanted.every(fits)) return unescape(fields[4]);
  }
  return undefined;
}
