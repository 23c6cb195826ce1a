import { createContext, Script } from 'node:vm';
import { isRecord } from '../../platform/index.js';
import { LimitError } from './expression-error.js';

export interface Limits {
  /** Spent evaluating. What a request waits for in between does not count. */
  milliseconds: number;
  /** Characters and items made along the way. */
  memory: number;
  /** The most of those that one filter may be given. */
  input?: number;
}

export const REQUEST_LIMITS: Limits = { milliseconds: 2000, memory: 16_000_000 };

/** About what it costs to start and join the thread that watches the clock. */
const WATCHDOG_MILLISECONDS = 0.2;

// `vm` is no sandbox here, and runs no caller's code: it is Node's only way to interrupt a call.
const watched: { work?: () => unknown } = createContext({});
const callWork = new Script('work()');

/** The time and memory that some expressions have left. */
export class Budget {
  private milliseconds: number;
  private memory: number;
  private deadline = Infinity;
  private running = false;
  /** Whether a limit has stopped some work. */
  hasRunOut = false;

  constructor(private readonly limits: Limits = REQUEST_LIMITS) {
    this.milliseconds = limits.milliseconds;
    this.memory = limits.memory;
  }

  get spent(): Limits {
    const { milliseconds, memory } = this.limits;
    return { milliseconds: milliseconds - this.milliseconds, memory: memory - this.memory };
  }

  /** Call it before a step that cannot be interrupted, and that takes time to read `inputs`. */
  admit(inputs: unknown[]): void {
    if (performance.now() > this.deadline) throw this.outOfTime();
    if (this.limits.input === undefined) return;
    try {
      new Budget({ milliseconds: 0, memory: this.limits.input }).useFor(inputs);
    } catch {
      throw this.outOfTime();
    }
  }

  /** Takes `amount` of memory. Liquid's own filters and ranges call this too. */
  use(amount: number): void {
    if (amount > 0) this.memory -= amount;
    if (this.memory >= 0) return;
    this.hasRunOut = true;
    throw new LimitError("This request's expressions passed their memory limit.");
  }

  /** Takes what `value` needs once written out, so a part that it holds twice counts twice. */
  useFor(value: unknown): void {
    this.use(1);
    if (typeof value === 'string' || value instanceof Uint8Array) this.use(value.length);
    else if (Array.isArray(value)) for (const item of value) this.useFor(item);
    else if (isRecord(value)) {
      for (const key of Object.keys(value)) {
        this.use(key.length + 2);
        this.useFor(value[key]);
      }
    }
  }

  /** Runs `work`, which must take time in proportion to its input, and counts that time. */
  run<Result>(work: () => Result): Result {
    if (this.milliseconds <= 0) throw this.outOfTime();
    const start = performance.now();
    this.deadline = start + this.milliseconds;
    try {
      return work();
    } finally {
      this.milliseconds -= performance.now() - start;
    }
  }

  /** Like `run`, for work that might never end, such as a caller's regex: it is cut short. */
  runWatched<Result>(work: () => Result): Result {
    if (this.running) return work();
    this.milliseconds -= WATCHDOG_MILLISECONDS;
    this.running = true;
    watched.work = () => this.run(work);
    try {
      const timeout = Math.max(1, Math.ceil(this.milliseconds));
      return callWork.runInContext(watched, { timeout, displayErrors: false }) as Result;
    } catch (error) {
      throw isTimeout(error) ? this.outOfTime() : error;
    } finally {
      this.running = false;
      delete watched.work;
    }
  }

  private outOfTime(): LimitError {
    this.milliseconds = Math.min(this.milliseconds, 0);
    this.hasRunOut = true;
    return new LimitError("This request's expressions passed their time limit.");
  }
}

/** The error comes from the other context, so it is no instance of this one's Error. */
function isTimeout(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
}
