import { basename } from 'node:path';
import { pnpm, stop } from './run.js';
import { sourceFiles, unlessDone } from './stamp.js';

function checkNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  stop(
    `Cloister needs Node 20.19 or a later 20, or 22.12 or later, and this is ${process.version}.`,
  );
}

/** Installs and builds whatever is missing or out of date. */
export function prepareWorkspace() {
  checkNode();
  const files = ['packages', 'apps'].flatMap(sourceFiles);
  const manifests = [
    ...files.filter((file) => basename(file) === 'package.json'),
    'e2e/package.json',
  ];

  unlessDone('node_modules/.stamp', ['package.json', 'pnpm-lock.yaml', ...manifests], () => {
    console.log('Installing dependencies…');
    const isInstalled = pnpm([
      'install',
      '--frozen-lockfile',
      '--prod=false',
      // The linters ask for newer versions of Node than building and testing do.
      '--config.engine-strict=false',
      '--config.confirmModulesPurge=false',
    ]);
    if (!isInstalled) stop('The dependencies could not be installed. The cause is above.');
  });

  const settings = ['pnpm-lock.yaml', 'tsconfig.base.json', ...sourceFiles('scripts/packaging')];
  const sources = files.filter((file) => !/\.test\.|test-support/.test(file));
  // The demo serves the manual.
  const manual = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...sourceFiles('docs')];
  unlessDone('apps/vault/dist/.stamp', [...settings, ...sources, ...manual], () => {
    console.log('Building…');
    if (!pnpm(['--recursive', 'run', 'build'])) stop('The build failed. The cause is above.');
  });
}
