import { toValue, toValueSync } from 'liquidjs';
import { isRecord } from '../../platform/index.js';
import { compile, type Compiled } from './compile.js';
import { createContext, renderText } from './engine.js';
import { LimitError } from './expression-error.js';
import type { RequestState } from './filters/filter.js';
import { textOf } from './text.js';

/** A token that fills a whole request body still fits. */
const MAX_OUTPUT_LENGTH = 2 * 1024 * 1024;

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

/** Gives what `template` yields. A lone output keeps its type. */
export function runTemplate(template: string, scope: object, state: RequestState): unknown {
  const { budget } = state;
  const compiled = budget.run(() => compile(template));
  const work = () => render(compiled, scope, state);
  return compiled.isQuick ? budget.run(work) : budget.runWatched(work);
}
