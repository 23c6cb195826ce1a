import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../setup/run.js';

/**
 * @typedef {object} Package
 * @property {string} folder
 * @property {string} name
 * @property {string} version
 * @property {boolean} isPrivate
 * @property {string[]} externals What its users install with it. All else is bundled.
 * @property {Record<string, string>} entries The source of each entry point, by its built name.
 */

/**
 * @param {string} folder
 * @returns {Package}
 */
export function readPackage(folder) {
  /** @type {{ name: string, version: string, private?: true, dependencies?: object, peerDependencies?: object }} */
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  /** @type {{ compilerOptions: { paths: Record<string, [string]> } }} */
  const { compilerOptions } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8'));
  const { name, version } = manifest;
  const entries = Object.entries(compilerOptions.paths)
    .filter(([specifier]) => isWithin([name], specifier))
    .map(([specifier, [file]]) => [specifier.slice(name.length + 1) || 'index', join(ROOT, file)]);
  return {
    folder,
    name,
    version,
    isPrivate: manifest.private ?? false,
    externals: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    entries: Object.fromEntries(entries),
  };
}

/**
 * Whether an import names one of these packages, or a subpath of one.
 * @param {string[]} names
 * @param {string} specifier
 * @returns {boolean}
 */
export function isWithin(names, specifier) {
  return names.some((name) => `${specifier}/`.startsWith(`${name}/`));
}

/** @returns {Package[]} */
export function publicPackages() {
  return ['packages', 'apps']
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(readPackage)
    .filter(({ isPrivate }) => !isPrivate);
}
