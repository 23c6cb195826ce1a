import { runnerImport, type Plugin } from 'vite';

/**
 * Writes each brand out as an object literal. They come from one CommonJS table, which a
 * merchant's bundler would have to keep whole, even for a page that imports no brand at all.
 */
export const inlineBrands: Plugin = {
  name: 'inline-brands',
  async load(id) {
    if (!id.endsWith('/card/brands.ts')) return null;
    const { module } = await runnerImport<Record<string, unknown>>(id);
    const exported = Object.entries(module);
    const nameOf = (brand: unknown): string | undefined =>
      exported.find(([, value]) => value === brand)?.[0];
    const write = (value: unknown): string =>
      Array.isArray(value) ? `[${value.map(nameOf).join(', ')}]` : JSON.stringify(value);
    return exported
      .sort(([, one], [, other]) => Number(Array.isArray(one)) - Number(Array.isArray(other)))
      .map(([name, value]) => `export const ${name} = ${write(value)};`)
      .join('\n');
  },
};
