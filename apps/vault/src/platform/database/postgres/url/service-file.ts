import { join } from 'node:path';
import { readIfReadable, userFile } from './files.js';
import { parametersOf, type Parameters } from './keywords.js';

function findSection(text: string, service: string): Parameters | undefined {
  const lines = text.split('\n').map((line) => line.trim());
  const start = lines.indexOf(`[${service}]`);
  if (start === -1) return undefined;
  const end = lines.findIndex((line, index) => index > start && line.startsWith('['));
  const pairs = lines.slice(start, end === -1 ? undefined : end).map((line) => {
    const [, name = '', value] = /^(\w+)=(.*)$/.exec(line) ?? [];
    return [name, value] as const;
  });
  // libpq keeps the first of two lines for a keyword.
  return parametersOf(pairs.reverse());
}

/** The parameters of `service`, from the user's service file or else the system's. */
export async function readService(service: string): Promise<Parameters | undefined> {
  const { PGSERVICEFILE, PGSYSCONFDIR } = process.env;
  const files = [
    PGSERVICEFILE || userFile('.pg_service.conf', '.pg_service.conf'),
    join(PGSYSCONFDIR || '/etc/postgresql-common', 'pg_service.conf'),
  ];
  for (const file of files) {
    const section = findSection((await readIfReadable(file)) ?? '', service);
    if (section) return section;
  }
  return undefined;
}
