import { isDeepStrictEqual } from 'node:util';
import { Postponed, rest, type Threads } from '../../platform/index.js';
import { Budget, REQUEST_LIMITS, type Limits } from './budget.js';
import type { RequestState } from './filters/filter.js';
import { runJob, type Job, type Outcome } from './jobs.js';
import { runOnThread } from './on-thread.js';

/** What one request's jobs may take of the event loop in one go. */
const SLICE_MS = 15;
/** A job that reads or makes more than this is long, and goes to a thread at once. */
const SMALL = 32_000;
/** A job's keys are functions, which cannot cross to a thread. It must end within this. */
const KEYED_JOB_MS = 40;

/** Runs the jobs of one request, on one budget. */
export interface Runner {
  /**
   * Throws `Postponed` for a job that is long, or that would make the request's turn long. `site`
   * tells the job from the request's others, so that it is not done again in the next try.
   */
  run(site: string, job: Job, encrypters?: RequestState['encrypters']): Outcome;
  /** Says that other requests have just had their turn. */
  resume(): void;
  /** Whether the request has no time or no memory left. */
  isSpent(): boolean;
}

/** Without `threads`, each job runs to its end at once. That is for the vault's own expressions. */
export function createRunner(threads?: Threads, limits = REQUEST_LIMITS): Runner {
  const left = { ...limits };
  const done = new Map<string, { job: Job; outcome: Outcome }[]>();
  let turnMs = 0;

  function charge({ milliseconds, memory }: Limits): void {
    left.milliseconds -= milliseconds;
    left.memory -= memory;
    turnMs += milliseconds;
  }

  const resume = () => void (turnMs = 0);
  const postpone = (until: () => Promise<unknown>) => new Postponed(() => until().then(resume));

  /** The limits of a first try on the event loop. */
  function shareFor(hasKeys: boolean): Limits {
    const milliseconds = Math.min(left.milliseconds, hasKeys ? KEYED_JOB_MS : SLICE_MS);
    if (hasKeys) return { milliseconds, memory: left.memory };
    return { milliseconds, memory: Math.min(left.memory, 2 * SMALL), input: SMALL };
  }

  return {
    resume,
    isSpent: () => left.milliseconds <= 0 || left.memory < 0,

    run(site, job, encrypters) {
      const known = done.get(site)?.find((it) => isDeepStrictEqual(it.job, job));
      if (known) return known.outcome;
      const keep = (outcome: Outcome) =>
        done.set(site, [...(done.get(site) ?? []), { job, outcome }]);
      if (threads && turnMs >= SLICE_MS) throw postpone(rest);

      const isTrial = threads !== undefined && left.milliseconds > 0;
      const budget = new Budget(isTrial ? shareFor(encrypters !== undefined) : { ...left });
      const startedAt = performance.now();
      const outcome = runJob(job, { budget, encrypters });
      const milliseconds = performance.now() - startedAt;
      if (!isTrial || !budget.hasRunOut) {
        charge({ milliseconds, memory: budget.spent.memory });
        keep(outcome);
        return outcome;
      }

      charge({ milliseconds, memory: 0 });
      // A busy machine may have been the cause, so it is tried again while the request has time.
      if (encrypters) throw postpone(rest);
      throw postpone(async () => {
        await rest();
        // An append's time follows from the body alone, so only one that repeats or fails is charged.
        const isFree = job.kind === 'append' && !done.has(site);
        const { outcome, spent } = await runOnThread(threads, job, isFree ? limits : { ...left });
        if (!isFree || outcome.failure !== undefined) charge(spent);
        keep(outcome);
      });
    },
  };
}
