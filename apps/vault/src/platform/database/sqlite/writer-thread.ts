import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { VaultError } from '../../errors/vault-error.js';
import { BUSY_TIMEOUT_MS, explainFailure } from './connection.js';
import { driverPath } from './driver.js';
import { isLogLong } from './long-log.js';
import { runAlone, type Step } from './run-alone.js';
import { threadMain, type Order, type Outcomes, type ThreadSettings } from './thread-main.js';

/** A write whose work has ended, and whose statements have yet to run. */
export interface BlindWrite {
  steps: readonly Step[];
  resolve: () => void;
  reject: (error: unknown) => void;
}

/** Commits blind writes on a connection and a thread of its own, which start at the first. */
export class WriterThread {
  #worker: Worker | undefined;
  readonly #underWay: BlindWrite[] = [];
  readonly #onIdle: (() => void)[] = [];

  constructor(
    private readonly file: string,
    private readonly pragmas: readonly string[],
  ) {}

  get isRunning(): boolean {
    return this.#worker !== undefined;
  }

  /** Settles each of `writes` once it is on disk, or has failed. */
  commit(writes: readonly BlindWrite[]): void {
    this.#worker ??= this.#start();
    this.#worker.postMessage(writes.map(({ steps }) => steps) satisfies Order);
    this.#underWay.push(...writes);
  }

  /** Has the log copied to the file, which the thread does after any write, even an empty one. */
  checkpoint(): void {
    const ignore = () => undefined;
    this.commit([{ steps: [], resolve: ignore, reject: ignore }]);
  }

  async idle(): Promise<void> {
    if (this.#underWay.length > 0) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  async close(): Promise<void> {
    await this.idle();
    if (!this.#worker) return;
    this.#worker.postMessage(null satisfies Order);
    await once(this.#worker, 'exit');
  }

  #start(): Worker {
    const { file, pragmas } = this;
    const workerData: ThreadSettings = {
      driverPath: driverPath(),
      file,
      pragmas,
      timeout: BUSY_TIMEOUT_MS,
    };
    // As text, it needs no file of its own beside the bundle. The flags could make that text a module.
    const program = `(${String(threadMain)})(require, ${String(runAlone)}, ${String(isLogLong)})`;
    const worker = new Worker(program, { eval: true, workerData, execArgv: [] });
    let cause = '';
    worker.on('message', (outcomes: Outcomes) =>
      this.#settle(outcomes.map((it) => it && explainFailure(Object.assign(new Error(), it)))),
    );
    worker.on('error', ({ name }) => (cause = ` (${name})`));
    worker.on('exit', () => {
      this.#worker = undefined;
      const error = new VaultError('unavailable', `The vault's writer has stopped${cause}.`);
      this.#settle(this.#underWay.map(() => error));
    });
    return worker;
  }

  #settle(errors: unknown[]): void {
    for (const [index, write] of this.#underWay.splice(0, errors.length).entries()) {
      if (errors[index]) write.reject(errors[index]);
      else write.resolve();
    }
    if (this.#underWay.length === 0) for (const resolve of this.#onIdle.splice(0)) resolve();
  }
}
