import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.js';

const GENERATED = new Set(['node_modules', 'dist', 'test-results', 'LICENSE']);

/**
 * The files below a folder that are not generated, as paths from the project's root.
 * @param {string} folder
 * @returns {string[]}
 */
export function sourceFiles(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !GENERATED.has(name) && !name.startsWith('.'))
    .flatMap((entry) =>
      entry.isDirectory() ? sourceFiles(join(folder, entry.name)) : join(folder, entry.name),
    );
}

/**
 * Runs `step` unless it has already succeeded with these very inputs.
 * @param {string} stampFile Among the step's outputs, so that deleting them undoes it.
 * @param {string[]} inputs
 * @param {() => void} step
 * @returns {void}
 */
export function unlessDone(stampFile, inputs, step) {
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of [...inputs].sort()) hash.update(file).update(readFileSync(join(ROOT, file)));
  const stamp = hash.digest('hex');

  const path = join(ROOT, stampFile);
  if (existsSync(path) && readFileSync(path, 'utf8') === stamp) return;
  rmSync(path, { force: true });
  step();
  writeFileSync(path, stamp);
}
