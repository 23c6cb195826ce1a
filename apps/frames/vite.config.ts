import { defineConfig } from 'vite';
import { inlineBrands } from '../../scripts/packaging/inline-brands.js';
import { scriptBuild } from '../../scripts/packaging/script-build.js';

// Each mode builds one script: that of the frame document with its name, or the extras.
export default defineConfig(({ mode }) => ({
  plugins: [inlineBrands],
  build: {
    ...scriptBuild(`src/${mode}.ts`, mode),
    emptyOutDir: false,
    license: { fileName: `${mode}-notices.md` },
  },
}));
