import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');
const CRUISER = join(ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');

/** Each file, what it imports a type from, and the rule that this breaks. */
const IMPORTS = [
  ['tokens/fine.ts', '../access/index.js'],
  ['access/index.ts'],
  ['access/inner.ts'],
  ['payments/index.ts'],
  ['access/up.ts', '../payments/index.js', 'wrong-way'],
  ['encryption/sideways.ts', '../payments/index.js', 'wrong-way'],
  ['tokens/deep.ts', '../access/inner.js', 'past-the-entry'],
  ['stray/file.ts', '../access/index.js', 'outside-a-domain'],
  ['loose.ts', undefined, 'outside-a-domain'],
  ['tokens/test-support/setup.ts'],
  ['tokens/shipped.ts', './test-support/setup.js', 'test-code'],
  ['tokens/hen.ts', './hen-egg.js'],
  ['tokens/hen-egg.ts', './hen.js', 'circle'],
];

test('lint fails on an import that runs the wrong way or in a circle, even of a type', () => {
  const folder = mkdtempSync(join(tmpdir(), 'cloister-imports-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, source] of IMPORTS) {
    const file = join(folder, 'apps/vault/src', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, source ? `import type { Thing } from '${source}';` : '');
  }

  const args = [CRUISER, 'apps', '--config', join(ROOT, '.dependency-cruiser.js')];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

  const broken = IMPORTS.filter(([, , rule]) => rule);
  for (const [name, , rule] of broken) expect(stdout).toContain(`${rule}: apps/vault/src/${name}`);
  expect(status).toBe(broken.length);
});
