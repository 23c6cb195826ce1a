import { isWithin, readPackage } from './packages.js';

/**
 * What `./testing` is under the `production` condition: a module that no bundler can resolve, and
 * whose error says why. `null` in `exports` would not do, as Vite passes over it.
 * @type {import('vite').Plugin}
 */
const emitRefusal = {
  name: 'emit-refusal',
  generateBundle({ format }) {
    if (format !== 'es') return;
    const source = "export * from './the-test-kit-is-not-for-production.js';\n";
    this.emitFile({ type: 'asset', fileName: 'refusal.js', source });
  },
};

/**
 * Vite's build options for the public library in `folder`. Its entries are built together, so that
 * they share one copy of each class.
 * @param {string} folder
 * @param {object} [options]
 * @param {string | ((chunk: { name: string }) => string)} [options.banner]
 * @param {('es' | 'cjs')[]} [options.formats]
 * @param {string[]} [options.bundled] Dependencies to copy in, which would otherwise stay imports.
 * @returns {import('vite').BuildEnvironmentOptions}
 */
export function libraryBuild(folder, { banner, formats = ['es', 'cjs'], bundled = [] } = {}) {
  const { entries, externals } = readPackage(folder);
  return {
    target: 'es2022',
    minify: false,
    license: { fileName: 'THIRD-PARTY-NOTICES.md' },
    // CommonJS is for Jest.
    lib: { entry: entries, formats },
    rolldownOptions: {
      plugins: 'testing' in entries ? [emitRefusal] : [],
      external: (specifier) => isWithin(externals, specifier) && !isWithin(bundled, specifier),
      // These comments would hold the paths of private packages.
      experimental: { attachDebugInfo: 'none' },
      output: { exports: 'named', banner },
    },
  };
}
