import { defineConfig } from 'vite';
import { libraryBuild } from '../../scripts/packaging/library-build.js';
import { scriptBuild } from '../../scripts/packaging/script-build.js';

// The `script` mode builds what the vault serves as /v1/checkout.js.
export default defineConfig(({ mode }) => ({
  build:
    mode === 'script'
      ? {
          ...scriptBuild('src/index.ts', 'checkout'),
          outDir: 'dist/script',
          license: { fileName: 'notices.md' },
        }
      : libraryBuild(import.meta.dirname),
}));
