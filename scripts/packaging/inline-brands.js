import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';

const SOURCE = join(import.meta.dirname, '../../packages/rules/node_modules/credit-card-type');

/** @returns {string} An entry like those that Vite writes for the packages that it bundles. */
function noticeOfSource() {
  const read = (/** @type {string} */ file) => readFileSync(join(SOURCE, file), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  return `\n## ${name} - ${version} (${license})\n\n${read('LICENSE').trim()}\n`;
}

/**
 * Writes each brand out as an object literal. They come from one CommonJS table, which a bundler
 * would have to keep whole, with code to load it, even for a page that imports no brand at all.
 * @type {import('vite').Plugin}
 */
export const inlineBrands = {
  name: 'inline-brands',
  async load(id) {
    if (!id.endsWith('/card/brands.ts')) return null;
    /** @type {{ module: Record<string, unknown> }} */
    const { module } = await runnerImport(id);
    const exported = Object.entries(module);
    /** @param {unknown} brand */
    const nameOf = (brand) => exported.find(([, value]) => value === brand)?.[0];
    /** @param {[string, unknown]} entry */
    function write([name, value]) {
      if (Array.isArray(value)) return `[${value.map(nameOf).join(', ')}]`;
      // A brand with two names is one object.
      return nameOf(value) === name ? JSON.stringify(value) : nameOf(value);
    }
    return exported
      .sort(([, one], [, other]) => Number(Array.isArray(one)) - Number(Array.isArray(other)))
      .map((entry) => `export const ${entry[0]} = ${write(entry)};`)
      .join('\n');
  },
  // The table's package is no longer among the modules, but its data is in the bundle.
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'asset' && /notices\.md$/i.test(file.fileName))
          file.source = String(file.source) + noticeOfSource();
      }
    },
  },
};
