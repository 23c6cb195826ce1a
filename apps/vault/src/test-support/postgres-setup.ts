import type { TestProject } from 'vitest/node';
import { startPostgres } from '../../../../scripts/postgres/throwaway-server.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** Set in the `postgres` project only. */
    postgres?: { url: string; programs: string };
  }
}

/** Starts the one server that the tests of the `postgres` project share. */
export async function setup(project: TestProject) {
  const { url, programs, remove } = await startPostgres({ settings: { deadlock_timeout: 100 } });
  project.provide('postgres', { url, programs });
  return remove;
}
