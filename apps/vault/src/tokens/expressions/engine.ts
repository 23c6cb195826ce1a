import {
  CaptureTag,
  Context,
  Liquid,
  toValue,
  type Emitter,
  type FilterImplOptions,
  type Template,
} from 'liquidjs';
import { isRecord } from '../../platform/index.js';
import { ExpressionError, LimitError } from './expression-error.js';
import type { RequestState } from './filters/filter.js';
import { FILTERS } from './filters/index.js';
import { textOf } from './text.js';

type LiquidFilter = Extract<FilterImplOptions, (...args: never[]) => unknown>;

/** A symbol, which no template can name. Liquid hands the globals on to each inner context. */
const STATE = Symbol('request state');
const stateOf = ({ globals }: Context) => (globals as { [STATE]: RequestState })[STATE];

/** Collects text, at the cost of the request's memory. */
class MeteredText implements Emitter {
  buffer = '';
  constructor(private readonly context: Context) {}

  write(value: unknown): void {
    const text = textOf(toValue(value));
    stateOf(this.context).budget.use(text.length);
    this.buffer += text;
  }
}

/** Liquid's own does not count what it captures, so a loop could double it without end. */
class MeteredCapture extends CaptureTag {
  override *render(context: Context): Generator<unknown, void, string> {
    context.bottom()[this.variable as never] = (yield renderText(this.templates, context)) as never;
  }
}

/** Counts what a filter makes, and words its failure. */
function metered(name: string, filter: LiquidFilter): LiquidFilter {
  const isOurs = Object.hasOwn(FILTERS, name);
  return function (input: unknown, ...args: unknown[]) {
    try {
      stateOf(this.context).budget.admit([input, ...args]);
      const output: unknown = filter.call(this, input, ...args);
      if (
        !isOurs &&
        isRecord(input) &&
        typeof output === 'string' &&
        /\[object ?object]/i.test(output)
      ) {
        // Every object would give this same text, and so the same fingerprint.
        throw new ExpressionError('needs text. Pick a field, or use stringify first');
      }
      stateOf(this.context).budget.useFor(output);
      return output;
    } catch (error) {
      if (error instanceof LimitError) throw error;
      const reason = error instanceof ExpressionError ? error.message : 'cannot use its arguments';
      throw new ExpressionError(`The ${name} filter ${reason}.`);
    }
  };
}

function createEngine(): Liquid {
  const engine = new Liquid({
    strictFilters: true,
    ownPropertyOnly: true,
    // An empty set of templates stands in for the file system.
    templates: {},
    // Dates must not depend on where the vault runs.
    timezoneOffset: 0,
    locale: 'en-US',
  });
  for (const tag of ['include', 'render', 'layout', 'block'])
    Reflect.deleteProperty(engine.tags, tag);
  engine.registerTag('capture', MeteredCapture);

  for (const [name, filter] of Object.entries(FILTERS)) {
    engine.registerFilter(name, function (input: unknown, ...args: unknown[]) {
      return filter.call(stateOf(this.context), toValue(input), ...args.map<unknown>(toValue));
    });
  }
  for (const [name, filter] of Object.entries(engine.filters)) {
    engine.registerFilter(name, metered(name, 'handler' in filter ? filter.handler : filter));
  }
  return engine;
}

/** Liquid with our filters and no way to a file. It keeps nothing from one render to the next. */
export const engine = createEngine();

export function createContext(scope: object, state: RequestState): Context {
  const options = { sync: true, globals: { [STATE]: state } };
  const memoryLimit = state.budget as unknown as Context['memoryLimit'];
  return new Context(scope, engine.options, options, { memoryLimit, liquid: engine });
}

export function renderText(templates: Template[], context: Context): IterableIterator<unknown> {
  return engine.renderer.renderTemplates(templates, context, new MeteredText(context));
}
