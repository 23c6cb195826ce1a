import pg from 'pg';
import type { TestProject } from 'vitest/node';
import { startPostgres } from '../../../../scripts/postgres/throwaway-server.js';
import { openPostgres } from '../../src/platform/database/postgres/open.js';
import { SPARE_SCHEMAS } from './spare-schemas.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** Set in the `postgres` project only. */
    postgres?: { url: string; programs: string };
  }
}

/** Starts the one server that the tests of the `postgres` project share. */
export async function setup(project: TestProject) {
  const { url, programs, remove } = await startPostgres({ settings: { deadlock_timeout: 100 } });
  const client = new pg.Client(url);
  await client.connect();
  await client.query('create schema pristine');
  const model = await openPostgres(
    `${url}&options=${encodeURIComponent('-c search_path=pristine')}`,
  );
  await model.close();
  await client.query(SPARE_SCHEMAS).finally(() => client.end());
  project.provide('postgres', { url, programs });
  return remove;
}
