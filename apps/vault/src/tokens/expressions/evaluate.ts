import { LiquidError, toValue, toValueSync } from 'liquidjs';
import { invalidInput, isRecord, type Path } from '../../platform/index.js';
import { Budget } from './budget.js';
import { compile, type Compiled } from './compile.js';
import { createContext, renderText } from './engine.js';
import { ExpressionError, LimitError } from './expression-error.js';
import type { RequestState } from './filters/filter.js';
import { textOf } from './text.js';

export { MAX_EXPRESSION_LENGTH } from './compile.js';

/** A token that fills a whole request body still fits. */
const MAX_OUTPUT_LENGTH = 2 * 1024 * 1024;

/** Evaluates one request's Liquid. A failure is thrown as invalid input at `path`. */
export interface Evaluator {
  /** A template that is one lone output keeps its type, and is undefined if that is missing. */
  evaluate(template: string, scope: object, path: Path): unknown;
  /** Objects and arrays come out as JSON with sorted keys, and what is missing as nothing. */
  evaluateText(template: string, scope: object, path: Path): string;
  /** The keys that `template` would encrypt with. */
  keyNamesIn(template: string, path: Path): string[];
  /** An evaluator on the same budget, whose templates may encrypt with these keys. */
  withKeys(encrypters: RequestState['encrypters']): Evaluator;
}

export function isExpression(text: string): boolean {
  return text.includes('{{') || text.includes('{%');
}

/** What is at `path`, if each step is an object's own. Anything else is left to Liquid's rules. */
function valueAt(path: readonly string[], scope: object): unknown {
  return path.reduce<unknown>(
    (node, key) => (isRecord(node) && Object.hasOwn(node, key) ? node[key] : undefined),
    scope,
  );
}

function renderInLiquid(
  { templates, lone }: Compiled,
  scope: object,
  state: RequestState,
): unknown {
  const context = createContext(scope, state);
  return toValue(toValueSync(lone ? lone.value(context) : renderText(templates, context)));
}

function render(compiled: Compiled, scope: object, state: RequestState): unknown {
  const value =
    (compiled.path && valueAt(compiled.path, scope)) ?? renderInLiquid(compiled, scope, state);
  const output = Buffer.isBuffer(value) ? textOf(value) : value;
  if (typeof output === 'string' && output.length > MAX_OUTPUT_LENGTH) {
    throw new LimitError(`An expression may yield at most ${MAX_OUTPUT_LENGTH} characters.`);
  }
  state.budget.useFor(output);
  return output;
}

function messageOf(error: unknown): string {
  if (error instanceof ExpressionError) return error.message;
  if (LiquidError.is(error) && error.originalError) return messageOf(error.originalError);
  return 'Cannot be evaluated with this data.';
}

function failingAt<Result>(path: Path, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw invalidInput([{ path, message: messageOf(error) }]);
  }
}

/** Make one for each request: all of its calls share one budget of time and memory. */
export function createEvaluator(given: Partial<RequestState> = {}): Evaluator {
  const state: RequestState = { budget: new Budget(), ...given };
  const { budget } = state;

  function evaluate(template: string, scope: object, path: Path): unknown {
    return failingAt(path, () => {
      const compiled = compile(template, budget);
      const work = () => render(compiled, scope, state);
      return compiled.isQuick ? budget.run(work) : budget.runWatched(work);
    });
  }

  return {
    evaluate,
    evaluateText: (template, scope, path) => textOf(evaluate(template, scope, path)),
    keyNamesIn: (template, path) => failingAt(path, () => compile(template, budget).keyNames),
    withKeys: (encrypters) => createEvaluator({ budget, encrypters }),
  };
}
