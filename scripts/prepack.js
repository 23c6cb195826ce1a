import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPackage } from './packaging/packages.js';
import { ROOT } from './setup/run.js';
import { prepareWorkspace } from './setup/workspace.js';

prepareWorkspace();

const packed = readPackage(process.cwd());
copyFileSync(join(ROOT, 'LICENSE'), join(packed.folder, 'LICENSE'));

// Only a tarball needs declarations, so `npm start` does not wait for them.
if (Object.keys(packed.entries).length > 0) {
  const { writeDeclarations } = await import('./packaging/declarations.js');
  writeDeclarations(packed);
}
