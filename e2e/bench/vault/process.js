import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TIMEOUT_MS = 60_000;

/** A folder that lasts until `remove`, or until the benchmark exits. */
export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'cloister-bench-'));
  function remove() {
    process.off('exit', remove);
    rmSync(path, { recursive: true, force: true });
  }
  process.once('exit', remove);
  return { path, remove };
}

/**
 * Runs a program, until it prints the loopback address that it listens at. Its output goes
 * to a file in `folder`, as reading a pipe would take time from the load generator.
 */
export async function startServer([program, ...args], folder, env) {
  const logFile = join(folder, `${randomUUID()}.log`);
  const log = openSync(logFile, 'w');
  const child = spawn(program, args, { env, stdio: ['ignore', log, log] });
  closeSync(log);
  const closed = once(child, 'close');
  const abandon = () => child.kill('SIGKILL');
  process.once('exit', abandon);

  async function stop() {
    child.kill();
    await closed;
    process.off('exit', abandon);
  }

  const residentBytes = () => 1024 * Number(execFileSync('ps', ['-o', 'rss=', `${child.pid}`]));

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (child.exitCode === null && Date.now() < deadline) {
    const url = /http:\/\/127\.0\.0\.1:\d+/.exec(readFileSync(logFile, 'utf8'))?.[0];
    if (url) return { url, pid: child.pid, residentBytes, stop };
    await sleep(50);
  }
  await stop();
  throw new Error(`The server did not start.\n${readFileSync(logFile, 'utf8')}`);
}
