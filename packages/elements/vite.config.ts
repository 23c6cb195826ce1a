import { defineConfig } from 'vite';
import { inlineBrands } from './inline-brands.js';

// The `script` mode builds what the vault serves as /v1/elements.js.
export default defineConfig(({ mode }) =>
  mode === 'script'
    ? {
        build: {
          target: 'es2022',
          outDir: 'dist/script',
          modulePreload: false,
          rolldownOptions: {
            input: 'src/script.ts',
            output: { format: 'iife', entryFileNames: 'elements.js' },
          },
        },
      }
    : {
        plugins: [inlineBrands],
        build: {
          target: 'es2022',
          minify: false,
          lib: {
            entry: { index: 'src/index.ts', testing: 'src/testing/index.ts' },
            formats: ['es'],
          },
        },
      },
);
