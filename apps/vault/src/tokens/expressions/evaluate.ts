import { invalidInput, type Path } from '../../platform/index.js';
import { compile } from './compile.js';
import type { RequestState } from './filters/filter.js';
import { messageOf, type Job, type TextEdit } from './jobs.js';
import { createRunner, type Runner } from './runner.js';
import { textOf } from './text.js';

export { MAX_EXPRESSION_LENGTH } from './compile.js';

/**
 * Evaluates one request's Liquid and edits. A failure is thrown as invalid input at `path`, and long
 * work as `Postponed`. `nth` tells apart the evaluations at one path.
 */
export interface Evaluator {
  /** A template that is one lone output keeps its type, and is undefined if that is missing. */
  evaluate(template: string, scope: object, path: Path, nth?: number): unknown;
  /** Objects and arrays come out as JSON with sorted keys, and what is missing as nothing. */
  evaluateText(template: string, scope: object, path: Path, nth?: number): string;
  edit(job: TextEdit, path: Path): string;
  /** The keys that `template` would encrypt with. */
  keyNamesIn(template: string, path: Path): string[];
  /** An evaluator on the same budget, whose templates may encrypt with these keys. */
  withKeys(encrypters: RequestState['encrypters']): Evaluator;
  resume: Runner['resume'];
  isSpent: Runner['isSpent'];
}

export function isExpression(text: string): boolean {
  return text.includes('{{') || text.includes('{%');
}

/** Make one for each request, outside its write: its calls share one budget of time and memory. */
export function createEvaluator(
  runner = createRunner(),
  encrypters?: RequestState['encrypters'],
): Evaluator {
  function run(job: Job, path: Path, nth = 0): unknown {
    const outcome = runner.run(`${nth}/${path.join('/')}`, job, encrypters);
    if (outcome.failure === undefined) return outcome.output;
    throw invalidInput([{ path, message: outcome.failure }]);
  }

  const evaluate: Evaluator['evaluate'] = (template, scope, path, nth) =>
    run({ kind: 'template', template, scope }, path, nth);

  return {
    evaluate,
    evaluateText: (...args) => textOf(evaluate(...args)),
    edit: (job, path) => textOf(run(job, path)),
    keyNamesIn(template, path) {
      try {
        return compile(template).keyNames;
      } catch (error) {
        throw invalidInput([{ path, message: messageOf(error) }]);
      }
    },
    withKeys: (keys) => createEvaluator(runner, keys),
    resume: () => runner.resume(),
    isSpent: () => runner.isSpent(),
  };
}
