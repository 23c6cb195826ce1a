import { defineConfig } from 'vite';
import { inlineBrands } from '../../scripts/packaging/inline-brands.js';
import { scriptBuild } from '../../scripts/packaging/script-build.js';

// Each mode builds the one inline script of the frame document with that name.
export default defineConfig(({ mode }) => ({
  plugins: [inlineBrands],
  build: {
    ...scriptBuild(`src/${mode}.ts`, mode),
    emptyOutDir: false,
    license: { fileName: `${mode}-notices.md` },
  },
}));
