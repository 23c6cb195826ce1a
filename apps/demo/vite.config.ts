import { defineConfig } from 'vite';
import { manual, MANUAL_SHELL } from './manual.js';
import { masthead, PAGES } from './pages.js';

export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        ssr: { noExternal: true },
        build: {
          target: 'node20',
          emptyOutDir: false,
          license: { fileName: 'notices.md' },
          rolldownOptions: { input: 'src/server/server.ts' },
        },
      }
    : {
        root: 'src/site',
        plugins: [masthead, manual],
        build: {
          target: 'es2022',
          outDir: '../../dist/site',
          emptyOutDir: true,
          license: { fileName: 'notices.md' },
          rolldownOptions: {
            input: [...PAGES.map(({ file }) => file), MANUAL_SHELL].map(
              (file) => `src/site/${file}`,
            ),
          },
        },
      },
);
