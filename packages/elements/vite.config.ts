import { defineConfig } from 'vite';
import { inlineBrands } from '../../scripts/packaging/inline-brands.js';
import { libraryBuild } from '../../scripts/packaging/library-build.js';
import { scriptBuild } from '../../scripts/packaging/script-build.js';

// The `script` mode builds what the vault serves as /v1/elements.js.
export default defineConfig(({ mode }) =>
  mode === 'script'
    ? {
        build: {
          ...scriptBuild('src/script.ts', 'elements'),
          outDir: 'dist/script',
          license: { fileName: 'notices.md' },
        },
      }
    : { plugins: [inlineBrands], build: libraryBuild(import.meta.dirname) },
);
