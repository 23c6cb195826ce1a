import { defineConfig } from 'vite';

// Each mode builds the one inline script of the frame document with that name.
export default defineConfig(({ mode }) => ({
  build: {
    target: 'es2022',
    emptyOutDir: false,
    modulePreload: false,
    license: { fileName: `${mode}-notices.md` },
    rolldownOptions: {
      input: `src/${mode}.ts`,
      output: { format: 'iife', entryFileNames: `${mode}.js` },
    },
  },
}));
