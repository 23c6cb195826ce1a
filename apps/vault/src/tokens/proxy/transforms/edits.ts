import {
  invalidInput,
  isRecord,
  parseJson,
  stringifyJson,
  type Message,
  type Path,
} from '../../../platform/index.js';
import type { Substitution } from '../../detokenize/substitution.js';
import type { Evaluator } from '../../expressions/evaluate.js';
import { stepsOf } from '../../expressions/json-path.js';
import { editBody } from '../bodies/body.js';
import { editJson } from '../bodies/json.js';
import { headerValue } from '../headers.js';
import type { Transform, TransformOf } from './schemas.js';

export type Edit = (message: Message) => Message;
type EditType = Exclude<Transform['type'], 'tokenize'>;

export interface EditContext {
  substitution: Substitution;
  evaluator: Evaluator;
  /** Where the transform is in the proxy's settings. */
  path: Path;
}

const failure = (path: Path, message: string) => invalidInput([{ path, message }]);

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
    mask({ expression, replacement }, { evaluator, path }) {
      return (message) =>
        editBody(message, (text) =>
          evaluator.mask({ kind: 'matches', text, expression, replacement }, path),
        );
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
