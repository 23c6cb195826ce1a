import { isWithin, readPackage } from './packages.js';

/**
 * Vite's build options for the public library in `folder`. Its entries are built together, so that
 * they share one copy of each class.
 * @param {string} folder
 * @param {{ banner?: string }} [output]
 * @returns {import('vite').BuildEnvironmentOptions}
 */
export function libraryBuild(folder, output = {}) {
  const { entries, externals } = readPackage(folder);
  return {
    target: 'es2022',
    minify: false,
    license: { fileName: 'THIRD-PARTY-NOTICES.md' },
    // CommonJS is for Jest.
    lib: { entry: entries, formats: ['es', 'cjs'] },
    rolldownOptions: {
      external: (specifier) => isWithin(externals, specifier),
      // These comments would hold the paths of private packages.
      experimental: { attachDebugInfo: 'none' },
      output: { exports: 'named', ...output },
    },
  };
}
