import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFile, mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { inject, onTestFinished, vi } from 'vitest';
import config from '../../vite.config.js';
import { ASSETS } from './fixtures.js';

/** Stands in for the demo, and answers with the options that it was started with. */
const DEMO = `
import { once } from 'node:events';
import { createServer } from 'node:http';
export async function startDemo(options) {
  const server = createServer((_, response) => response.end(JSON.stringify(options)));
  await once(server.listen(options.port, '127.0.0.1'), 'listening');
  return { url: 'http://127.0.0.1:' + server.address().port, close: async () => void server.close() };
}`;

/** Builds the real command into a temporary folder, with small stand-ins for the browser code. */
export async function buildCommand() {
  const outDir = await mkdtemp(join(tmpdir(), 'cloister-command-'));
  await build({
    ...config,
    configFile: false,
    logLevel: 'silent',
    plugins: [],
    // One file starts in half the time. The browser tests run the command as it is shipped.
    ssr: {
      noExternal: true,
      external: ['@photostructure/sqlite', 'i18n-iso-countries', 'pg', 'tinypool'],
    },
    build: {
      ...config.build,
      outDir,
      license: false,
      rolldownOptions: { output: { codeSplitting: false } },
    },
  });
  await copyFile(inject('threadProgram'), join(outDir, 'job-thread.js'));
  await symlink(join(import.meta.dirname, '../../node_modules'), join(outDir, 'node_modules'));
  await writeFile(join(outDir, 'package.json'), '{ "type": "module" }');
  await mkdir(join(outDir, 'assets/demo'), { recursive: true });
  for (const [name, script] of Object.entries({ ...ASSETS, 'demo/server': DEMO })) {
    await writeFile(join(outDir, 'assets', `${name}.js`), script);
  }

  /**
   * Runs the command with no environment but `env`. It is killed when the test ends. `prelude` is a
   * shell command that first sets the process's limits or redirects its output.
   */
  function run(args: string[], env: Record<string, string> = {}, prelude?: string) {
    const shell = prelude ? ['/bin/sh', '-c', `${prelude}; exec "$@"`, 'sh'] : [];
    const [program, ...rest] = [...shell, process.execPath, join(outDir, 'cli.js'), ...args];
    const child = spawn(program, rest, { env, cwd: outDir });
    const output = { stdout: '', stderr: '' };
    child.stdout.on('data', (chunk) => (output.stdout += chunk));
    child.stderr.on('data', (chunk) => (output.stderr += chunk));
    const exit = once(child, 'close').then(([code]) => ({ code, ...output }));

    function stop(signal: NodeJS.Signals) {
      child.kill(signal);
      return exit;
    }
    onTestFinished(async () => void (await stop('SIGKILL')));

    /** The first match of `pattern`, once the command has printed one. */
    const printed = (pattern: RegExp) =>
      vi.waitUntil(() => pattern.exec(output.stdout)?.[0], { timeout: 20_000, interval: 10 });
    return { exit, stop, printed, stdin: child.stdin, stdout: child.stdout };
  }

  return { run, remove: () => rm(outDir, { recursive: true }) };
}
