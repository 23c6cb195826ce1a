import type { InlineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

/** The build of the program that runs long expressions, as `expression-thread.js` in `outDir`. */
export const threadConfig = (outDir: string): InlineConfig => ({
  root: import.meta.dirname,
  configFile: false,
  logLevel: 'warn',
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: 'src/tokens/expressions/thread-main.ts',
    target: 'node20',
    outDir,
    emptyOutDir: false,
    rolldownOptions: {
      experimental: { attachDebugInfo: 'none' },
      // The platform's entry file would otherwise bring the server and both databases along.
      treeshake: { moduleSideEffects: false },
      output: { entryFileNames: 'expression-thread.js' },
    },
  },
});
