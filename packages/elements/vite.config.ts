import { defineConfig } from 'vite';
import { libraryBuild } from '../../scripts/packaging/library-build.js';
import { inlineBrands } from './inline-brands.js';

// The `script` mode builds what the vault serves as /v1/elements.js.
export default defineConfig(({ mode }) =>
  mode === 'script'
    ? {
        build: {
          target: 'es2022',
          outDir: 'dist/script',
          modulePreload: false,
          license: { fileName: 'notices.md' },
          rolldownOptions: {
            input: 'src/script.ts',
            output: { format: 'iife', entryFileNames: 'elements.js' },
          },
        },
      }
    : {
        plugins: [inlineBrands],
        build: libraryBuild(import.meta.dirname),
      },
);
