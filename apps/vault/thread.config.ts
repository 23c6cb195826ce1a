import type { InlineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

/** The build of the program that runs long jobs, as `job-thread.js` in `outDir`. */
export const threadConfig = (outDir: string): InlineConfig => ({
  root: import.meta.dirname,
  configFile: false,
  logLevel: 'warn',
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: 'src/app/job-thread.ts',
    target: 'node20',
    outDir,
    emptyOutDir: false,
    rolldownOptions: {
      experimental: { attachDebugInfo: 'none' },
      // The domains' entry files would otherwise bring the server and both databases along.
      treeshake: { moduleSideEffects: false },
      output: { entryFileNames: 'job-thread.js' },
    },
  },
});
