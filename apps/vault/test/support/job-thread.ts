import { join } from 'node:path';
import { build } from 'vite';
import { threadConfig } from '../../thread.config.js';

/** Inside the vault's folder, so that the program finds its packages. */
const FOLDER = join(import.meta.dirname, '../../node_modules/.cache/cloister');

/** Builds the program of the threads once, before the tests: a thread cannot load TypeScript. */
export async function setup(project): Promise<void> {
  await build(threadConfig(FOLDER));
  project.provide('threadProgram', join(FOLDER, 'job-thread.js'));
}
