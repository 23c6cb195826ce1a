import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { ROOT } from '../setup/run.js';
import { isWithin } from './packages.js';
import { openProgram } from './program.js';

// tsc prints each of these in one way, and on one line.
const NAMED = /^(import|export)( type)? \{ (.+?),? \} from ['"](.+)['"];$/gm;
const WHOLE = /^((?:import|export)(?: type)? (?:\*|\w+|\* as \w+) from |import )['"](.+)['"];$/gm;
const INLINE = /import\(['"]([^'"]+)['"]\)(?:\.(\w+))?/g;

const FORMATS = [
  { types: '.d.ts', code: '.js' },
  { types: '.d.cts', code: '.cjs' },
];

/**
 * Where a source file's declarations go below `dist/types`, without an extension.
 * @param {string} file
 * @returns {string}
 */
function placeOf(file) {
  const parts = relative(join(ROOT, 'packages'), file).split(sep);
  return `internal/${parts.filter((part) => part !== 'src').join('/')}`.replace(/\.tsx?$/, '');
}

/**
 * Writes the declarations that a library's entries reach, those of private packages among them.
 * There is one file for each source file, so the entries share their types.
 * @param {import('./packages.js').Package} library
 * @returns {void}
 */
export function writeDeclarations({ folder, name, entries, externals }) {
  const program = openProgram(Object.values(entries));
  const entryNames = new Map(Object.entries(entries).map(([entry, file]) => [file, entry]));
  const place = (/** @type {string} */ file) => entryNames.get(file) ?? placeOf(file);
  const reached = new Set(entryNames.keys());

  /**
   * @param {string} file
   * @param {string} extension
   * @returns {string}
   */
  function relink(file, extension) {
    /** @type {(specifier: string, imported?: string) => string} */
    const link = (specifier, imported) => {
      if (isWithin(externals, specifier)) return specifier;
      const target = program.locate(file, specifier, imported);
      if (!target) throw new Error(`${file} exposes ${specifier}, which ${name} does not install.`);
      reached.add(target);
      const path = posix.relative(posix.dirname(place(file)), place(target));
      return `${path.startsWith('.') ? '' : './'}${path}${extension}`;
    };
    /** @type {(line: string, verb: string, type: string | undefined, list: string, from: string) => string} */
    const splitByName = (_line, verb, type = '', list, from) =>
      list
        .split(', ')
        .map((item) => {
          const [imported] = item.replace(/^type /, '').split(' ');
          return `${verb}${type} { ${item} } from '${link(from, imported)}';`;
        })
        .join('\n');
    return program
      .declarationsOf(file)
      .replace(NAMED, splitByName)
      .replace(WHOLE, (_line, start, from) => `${start}'${link(from)}';`)
      .replace(INLINE, (text, from, imported) => text.replace(from, link(from, imported)));
  }

  const out = join(folder, 'dist/types');
  rmSync(out, { recursive: true, force: true });
  // The set grows as it is walked.
  for (const file of reached) {
    for (const { types, code } of FORMATS) {
      const path = join(out, place(file) + types);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, relink(file, code));
    }
  }
}
