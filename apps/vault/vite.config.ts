import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import manifest from './package.json' with { type: 'json' };

const root = import.meta.dirname;

/** What other packages build for the vault to serve, by its name under `dist/assets`. */
const ASSETS = {
  'elements.js': '../../packages/elements/dist/script/elements.js',
  'field.js': '../frames/dist/field.js',
  'text.js': '../frames/dist/text.js',
  'coordinator.js': '../frames/dist/coordinator.js',
  demo: '../demo/dist',
};

const copyAssets: Plugin = {
  name: 'copy-assets',
  async writeBundle() {
    for (const [name, source] of Object.entries(ASSETS)) {
      await cp(join(root, source), join(root, 'dist/assets', name), { recursive: true });
    }
  },
};

export default defineConfig({
  root,
  plugins: [copyAssets],
  // The workspace's private packages are never published, so they go into the bundle.
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: { ssr: 'src/cli.ts', target: 'node20' },
});
