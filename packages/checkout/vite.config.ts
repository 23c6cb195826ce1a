import { defineConfig, type UserConfig } from 'vite';
import { libraryBuild } from '../../scripts/packaging/library-build.js';
import { scriptBuild } from '../../scripts/packaging/script-build.js';

const banner = ({ name }: { name: string }): string => (name === 'react' ? "'use client';" : '');

const MODES: Record<string, UserConfig> = {
  production: { build: libraryBuild(import.meta.dirname, { banner, formats: ['es'] }) },
  // Lit has only ES modules, which Jest cannot require. Its build for Node runs with a DOM or none.
  commonjs: {
    resolve: { conditions: ['node'] },
    build: {
      ...libraryBuild(import.meta.dirname, { banner, formats: ['cjs'], bundled: ['lit'] }),
      emptyOutDir: false,
    },
  },
  // What the vault serves as /v1/checkout.js.
  script: {
    build: {
      ...scriptBuild('src/script.ts', 'checkout'),
      outDir: 'dist/script',
      license: { fileName: 'notices.md' },
    },
  },
};

export default defineConfig(({ mode }) => MODES[mode] ?? {});
