import { defineConfig } from 'vite';
import { inlineBrands } from '../../scripts/packaging/inline-brands.js';
import { libraryBuild } from '../../scripts/packaging/library-build.js';
import { scriptBuild } from '../../scripts/packaging/script-build.js';

/** Each of these modes builds what the vault serves as /v1/<mode>.js. */
const SCRIPTS: Partial<Record<string, string>> = {
  elements: 'src/script.ts',
  form: 'src/form/script.ts',
};

export default defineConfig(({ mode }) => {
  const input = SCRIPTS[mode];
  if (!input) return { plugins: [inlineBrands], build: libraryBuild(import.meta.dirname) };
  return {
    build: {
      ...scriptBuild(input, mode),
      outDir: 'dist/script',
      // The library's build, which runs first, has emptied `dist`.
      emptyOutDir: false,
      license: { fileName: `${mode}-notices.md` },
    },
  };
});
