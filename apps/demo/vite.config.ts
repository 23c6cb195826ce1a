import { defineConfig } from 'vite';

export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        ssr: { noExternal: true },
        build: {
          target: 'node20',
          emptyOutDir: false,
          rolldownOptions: { input: 'src/server/server.ts' },
        },
      }
    : {
        root: 'src/site',
        build: {
          target: 'es2022',
          outDir: '../../dist/site',
          emptyOutDir: true,
          rolldownOptions: { input: ['src/site/index.html'] },
        },
      },
);
