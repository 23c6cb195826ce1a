import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: { index: 'src/index.ts', testing: 'src/testing.tsx' }, formats: ['es'] },
    rolldownOptions: {
      external: /^(react|@cloister\/elements)($|\/)/,
      output: { banner: "'use client';" },
    },
  },
  oxc: { jsx: { development: false } },
});
