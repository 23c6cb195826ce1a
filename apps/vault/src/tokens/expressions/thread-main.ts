// The program of the threads that run long jobs. It is built as a file of its own.

import { parseJson, stringifyJson } from '../../platform/index.js';
import { Budget, type Limits } from './budget.js';
import { runJob, type Job } from './jobs.js';

/** The job and its outcome cross as JSON, which keeps exact numbers. */
export interface Order {
  job: string;
  limits: Limits;
}

export interface Report {
  outcome: string;
  spent: Limits;
}

export function run({ job, limits }: Order): Report {
  const budget = new Budget(limits);
  const outcome = runJob(parseJson(job) as Job, { budget });
  return { outcome: stringifyJson(outcome), spent: budget.spent };
}
