import type { SqliteDatabase } from 'kysely';
import { refuseNul } from './driver.js';
import { isLogLong } from './long-log.js';
import { runAlone, type Step } from './run-alone.js';
import type { BlindWrite, WriterThread } from './writer-thread.js';

/**
 * The values of six cards, or twenty reads: a vault that never has so many at once needs no thread.
 * Once that runs it gets all blind writes, as each change of connection empties SQLite's cache.
 */
const LEAST_VALUES_FOR_THREAD = 160;

export interface Write {
  /** Does the work, and gives the function that tells its caller of the result. */
  run: () => Promise<() => void>;
  reject: (error: unknown) => void;
}

/**
 * Writes that arrived together, which run one after another. No transaction begins until one of
 * them needs an answer from SQLite. Up to then their statements are only collected, and can go to
 * the thread, so that this one is free for the next requests.
 */
export class Group {
  /** Whose caller this group must yet answer. */
  readonly #owed: Set<Pick<Write, 'reject'>>;
  /** What to tell them after the commit. */
  readonly #reports: (() => void)[] = [];
  /** Finished writes whose statements have not run. They go to the thread, or run at `#open`. */
  #held: (BlindWrite & { write: Write })[] = [];
  #heldValues = 0;
  /** Whether this connection has begun a transaction. */
  #isOpen = false;
  /** The statements of the write under way that have not run, and its savepoint once it has one. */
  #current: { steps: Step[]; begun?: Promise<void> } = { steps: [] };

  constructor(
    private readonly writes: readonly Write[],
    private readonly session: SqliteDatabase,
    private readonly thread: WriterThread,
  ) {
    this.#owed = new Set(writes);
  }

  get isLeftToThread(): boolean {
    return !this.#isOpen && this.thread.isRunning;
  }

  /** Runs the writes, and answers each or hands it to the thread. It never rejects. */
  async commit(): Promise<void> {
    try {
      for (const write of this.writes) await this.#runWrite(write);
      if (this.#held.length > 0 && this.thread.isRunning) this.#handOver();
      if (this.#held.length > 0) await this.#open();
      if (this.#isOpen) this.#run('commit');
      for (const report of this.#reports) report();
      if (this.#isOpen && isLogLong((sql) => this.session.prepare(sql).all([])))
        this.thread.checkpoint();
    } catch (error) {
      this.#tryTo('rollback');
      for (const write of this.#owed) write.reject(error);
    }
  }

  /** Brings SQLite up to date with the write under way, which is about to ask it something. */
  catchUp(): Promise<void> {
    const current = this.#current;
    return (current.begun ??= this.#open().then(() => {
      this.#run('savepoint one_write');
      for (const step of current.steps) this.#run(...step);
    }));
  }

  writeBlind(step: Step): Promise<void> | undefined {
    const { steps, begun } = this.#current;
    refuseNul(step[1]);
    if (!begun) steps.push(step);
    return begun?.then(() => this.#run(...step));
  }

  readonly #run = (sql: string, parameters: readonly unknown[] = []): void =>
    void this.session.prepare(sql).run(parameters);

  /** It fails if SQLite has already dropped the transaction, as it may when the disk is full. */
  #tryTo(sql: string): boolean {
    try {
      this.#run(sql);
      return true;
    } catch {
      return false;
    }
  }

  async #runWrite(write: Write): Promise<void> {
    const current: { steps: Step[]; begun?: Promise<void> } = (this.#current = { steps: [] });
    let report: () => void;
    try {
      report = await write.run();
      if (!this.#isOpen && !current.begun) {
        this.#hold({ write, steps: current.steps, resolve: report, reject: write.reject });
        return;
      }
      await this.catchUp();
    } catch (error) {
      if (current.begun && !this.#tryTo('rollback to one_write')) throw error;
      report = () => write.reject(error);
    }
    if (current.begun) this.#run('release one_write');
    this.#reports.push(report);
  }

  #hold(write: BlindWrite & { write: Write }): void {
    this.#held.push(write);
    for (const [, parameters] of write.steps) this.#heldValues += parameters.length;
    if (this.#heldValues >= LEAST_VALUES_FOR_THREAD) this.#handOver();
  }

  #handOver(): void {
    this.thread.commit(this.#held);
    for (const { write } of this.#held) this.#owed.delete(write);
    this.#held = [];
    this.#heldValues = 0;
  }

  async #open(): Promise<void> {
    if (this.#isOpen) return;
    await this.thread.idle();
    // "immediate" takes the lock up front, where SQLite can still wait for it.
    this.#run('begin immediate');
    this.#isOpen = true;
    for (const { steps, resolve, reject } of this.#held.splice(0)) {
      const failure = runAlone(this.#run, steps);
      this.#reports.push(failure ? () => reject(failure.error) : resolve);
    }
  }
}
