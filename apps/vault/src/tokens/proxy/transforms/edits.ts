import {
  invalidInput,
  isRecord,
  parseJson,
  stringifyJson,
  type Message,
  type Path,
} from '../../../platform/index.js';
import type { Substitution } from '../../detokenize/substitution.js';
import type { Budget } from '../../expressions/budget.js';
import { LimitError } from '../../expressions/expression-error.js';
import { stepsOf } from '../../expressions/json-path.js';
import { editBody } from '../bodies/body.js';
import { editJson } from '../bodies/json.js';
import { headerValue } from '../headers.js';
import type { Transform, TransformOf } from './schemas.js';

export type Edit = (message: Message) => Message;
type EditType = Exclude<Transform['type'], 'tokenize'>;

export interface EditContext {
  substitution: Substitution;
  budget: Budget;
  /** Where the transform is in the proxy's settings. */
  path: Path;
}

const failure = (path: Path, message: string) => invalidInput([{ path, message }]);

/** Overwrites each group of each match, or the whole match of a pattern that has no group. */
function mask(text: string, { expression, replacement }: TransformOf<'mask'>): string {
  const characters = text.split('');
  for (const { indices = [] } of text.matchAll(new RegExp(expression, 'dg'))) {
    // A group that took no part in the match has no span.
    const spans: ([number, number] | undefined)[] = indices.slice(indices.length > 1 ? 1 : 0);
    for (const span of spans) if (span) characters.fill(replacement, ...span);
  }
  return characters.join('');
}

/** Sets the member at `steps`, making the objects that are missing on the way. */
function put(node: unknown, [step = '', ...rest]: string[], value: unknown): boolean {
  const hasRoom = Array.isArray(node) ? /^\d+$/.test(step) && +step <= node.length : isRecord(node);
  if (!hasRoom) return false;
  const parent = node as Record<string, unknown>;
  if (rest.length === 0) parent[step] = value;
  else if (!Object.hasOwn(parent, step)) parent[step] = {};
  return rest.length === 0 || put(parent[step], rest, value);
}

const EDITS: { [Type in EditType]: (transform: TransformOf<Type>, context: EditContext) => Edit } =
  {
    mask(transform, { budget, path }) {
      return (message) => {
        try {
          return editBody(message, (text) => budget.runWatched(() => mask(text, transform)));
        } catch (error) {
          throw error instanceof LimitError ? failure(path, error.message) : error;
        }
      };
    },

    append_text({ options }, { substitution, path }) {
      const value = substitution.text(options.value, path);
      return (message) => editBody(message, (text) => text + value());
    },

    append_header({ options }, { substitution, path }) {
      const value = substitution.text(options.value, path);
      const name = options.location.toLowerCase();
      return ({ headers, body }) => ({
        headers: { ...headers, [name]: headerValue(value(), path) },
        body,
      });
    },

    append_json({ options }, { substitution, path }) {
      const value = substitution.json(options.value, path);
      function append(document: unknown): void {
        if (put(document, stepsOf(options.location) ?? [], parseJson(stringifyJson(value()))))
          return;
        throw failure(path, 'The body has no object or array to hold this location.');
      }
      return (message) =>
        editBody(message, (text) => {
          const edited = editJson(text, append);
          if (edited === undefined) throw failure(path, 'The body is not JSON.');
          return edited;
        });
    },
  };

/** Notes the expressions of a transform that changes a message, and gives that change. */
export function prepareEdit<Type extends EditType>(
  type: Type,
  transform: TransformOf<Type>,
  context: EditContext,
): Edit {
  return EDITS[type](transform, context);
}
