import { join, normalize } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../setup/run.js';

/**
 * @typedef {object} Program
 * @property {(file: string) => string} declarationsOf
 * @property {(file: string, specifier: string, name?: string) => string | undefined} locate
 *   The source file behind an import in `file`, unless it is outside the workspace.
 */

/**
 * Asks the compiler about the sources that `roots` import.
 * @param {string[]} roots
 * @returns {Program}
 */
export function openProgram(roots) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: roots }, ts.sys, ROOT, {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    // `npm run typecheck` does that, and it would take most of the time here.
    noCheck: true,
    rootDir: ROOT,
    newLine: ts.NewLineKind.LineFeed,
  });
  // tsc emits nothing for a file that it found through node_modules, unless that file is a root too.
  const found = ts.createProgram(roots, { ...options, noLib: true }).getSourceFiles();
  const sources = found.filter((file) => !file.isDeclarationFile).map((file) => file.fileName);
  const program = ts.createProgram(sources, options);
  const checker = program.getTypeChecker();

  /**
   * Looks past a package's index, which also exports what its users must not see.
   * @param {ts.SourceFile} index
   * @param {string} name
   * @returns {ts.SourceFile}
   */
  function declaringFile(index, name) {
    const module = checker.getSymbolAtLocation(index);
    let symbol = module && checker.tryGetMemberInModuleExports(name, module);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    const declaration = symbol?.name === name ? symbol.declarations?.[0] : undefined;
    return declaration?.getSourceFile() ?? index;
  }

  return {
    declarationsOf(file) {
      let text = '';
      const keep = (/** @type {string} */ _path, /** @type {string} */ emitted) => (text = emitted);
      const { diagnostics } = program.emit(program.getSourceFile(file), keep);
      if (diagnostics.length === 0) return text;
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    },
    locate(file, specifier, name) {
      const { resolvedModule } = ts.resolveModuleName(specifier, file, options, ts.sys);
      const module = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
      const source = module && name ? declaringFile(module, name) : module;
      return source && !source.isDeclarationFile ? normalize(source.fileName) : undefined;
    },
  };
}
