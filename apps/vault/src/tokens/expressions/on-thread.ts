import { parseJson, stringifyJson, type Threads } from '../../platform/index.js';
import { Budget, type Limits } from './budget.js';
import { runJob, type Job, type Outcome } from './jobs.js';

/** A thread's side of `runOnThread`. Job and outcome cross as JSON, which keeps exact numbers. */
export function runExpression({ job, limits }: { job: string; limits: Limits }): {
  outcome: string;
  spent: Limits;
} {
  const budget = new Budget(limits);
  const outcome = runJob(parseJson(job) as Job, { budget });
  return { outcome: stringifyJson(outcome), spent: budget.spent };
}

/** The job stops itself when its time is up. */
export async function runOnThread(
  threads: Threads,
  job: Job,
  limits: Limits,
): Promise<{ outcome: Outcome; spent: Limits }> {
  const order = { job: stringifyJson(job), limits };
  const { outcome, spent } = await threads.run<typeof runExpression>('runExpression', order);
  return { outcome: parseJson(outcome) as Outcome, spent };
}
