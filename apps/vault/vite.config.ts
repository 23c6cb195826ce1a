import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, defineConfig, type Plugin } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { threadConfig } from './thread.config.js';

const root = import.meta.dirname;

const FRAMES = ['field', 'card', 'text', 'personal', 'display', 'coordinator', 'extras'];

/** What other packages build for the vault to serve, by its name under `dist/assets`. */
const ASSETS = {
  'elements.js': '../../packages/elements/dist/script/elements.js',
  'form.js': '../../packages/elements/dist/script/form.js',
  'checkout.js': '../../packages/checkout/dist/script/checkout.js',
  ...Object.fromEntries(FRAMES.map((name) => [`${name}.js`, `../frames/dist/${name}.js`])),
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

const buildThread: Plugin = {
  name: 'build-thread',
  async writeBundle() {
    await build(threadConfig(join(root, 'dist')));
  },
};

/** Each build lists the licences of what it bundled. */
const NOTICES = [
  'dist/THIRD-PARTY-NOTICES.md',
  '../../packages/elements/dist/script/elements-notices.md',
  '../../packages/elements/dist/script/form-notices.md',
  '../../packages/checkout/dist/script/notices.md',
  ...FRAMES.map((name) => `../frames/dist/${name}-notices.md`),
  '../demo/dist/notices.md',
  '../demo/dist/site/notices.md',
];

const mergeNotices: Plugin = {
  name: 'merge-notices',
  async writeBundle() {
    const lists = await Promise.all(NOTICES.map((file) => readFile(join(root, file), 'utf8')));
    const notices = lists.flatMap((list) => list.split(/^(?=## )/m).slice(1));
    const unique = [...new Set(notices.map((notice) => notice.trim()))].sort();
    const text = ['# Licences of the bundled dependencies', ...unique].join('\n\n');
    await writeFile(join(root, 'dist/THIRD-PARTY-NOTICES.md'), `${text}\n`);
  },
};

export default defineConfig({
  root,
  plugins: [copyAssets, buildThread, mergeNotices],
  // The workspace's private packages are never published, so they go into the bundle.
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  build: {
    ssr: 'src/cli/cli.ts',
    target: 'node20',
    license: { fileName: 'THIRD-PARTY-NOTICES.md' },
    rolldownOptions: { experimental: { attachDebugInfo: 'none' } },
  },
});
