import { LiquidError } from 'liquidjs';
import { appendJson } from './append-json.js';
import { ExpressionError } from './expression-error.js';
import type { RequestState } from './filters/filter.js';
import { maskLookalikes, type Lookalikes } from './lookalikes.js';
import { runTemplate } from './render.js';
import { maskMatches, maskValues, type Quoting } from './text-masks.js';

export type TextEdit =
  | { kind: 'matches'; text: string; expression: string; replacement: string }
  | { kind: 'values'; text: string; values: readonly string[]; quoting: Quoting }
  /** Gives a list of texts, as JSON. */
  | ({ kind: 'lookalikes' } & Lookalikes)
  | { kind: 'append'; text: string; steps: readonly string[]; value: string };

/** Work whose length a caller decides. It is plain data, so that another thread can do it. */
export type Job = { kind: 'template'; template: string; scope: object } | TextEdit;

export type Outcome = { output?: unknown; failure?: undefined } | { failure: string };

function edited(job: TextEdit): string {
  if (job.kind === 'matches') return maskMatches(job.text, job.expression, job.replacement);
  if (job.kind === 'values') return maskValues(job.text, job.values, job.quoting);
  if (job.kind === 'lookalikes') return JSON.stringify(maskLookalikes(job));
  return appendJson(job.text, job.steps, job.value);
}

function outputOf(job: Job, state: RequestState): unknown {
  if (job.kind === 'template') return runTemplate(job.template, job.scope, state);
  state.budget.admit([job]);
  return state.budget.runWatched(() => edited(job));
}

export function messageOf(error: unknown): string {
  if (error instanceof ExpressionError) return error.message;
  if (LiquidError.is(error) && error.originalError) return messageOf(error.originalError);
  return 'Cannot be evaluated with this data.';
}

export function runJob(job: Job, state: RequestState): Outcome {
  try {
    return { output: outputOf(job, state) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}
