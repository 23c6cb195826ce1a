import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { publicPackages } from './packaging/packages.js';
import { pnpm, ROOT, stop } from './setup/run.js';
import { prepareWorkspace } from './setup/workspace.js';

prepareWorkspace();

const chosen = process.argv[2];
const destination = chosen ? resolve(chosen) : join(ROOT, 'tarballs');
// A tarball of an earlier version would be caught by `npm install tarballs/*.tgz`.
if (!chosen) rmSync(destination, { recursive: true, force: true });

const filters = publicPackages().map(({ name }) => `--filter=${name}`);
if (!pnpm([...filters, 'pack', '--pack-destination', destination]))
  stop('Packing failed. The cause is above.');
