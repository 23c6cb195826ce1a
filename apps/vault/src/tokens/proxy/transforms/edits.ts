import { stringifyJson, type Message, type Path } from '../../../platform/index.js';
import type { Substitution } from '../../detokenize/substitution.js';
import type { Evaluator } from '../../expressions/evaluate.js';
import { stepsOf } from '../../expressions/json-path.js';
import { editBody } from '../bodies/body.js';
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

const EDITS: { [Type in EditType]: (transform: TransformOf<Type>, context: EditContext) => Edit } =
  {
    mask({ expression, replacement }, { evaluator, path }) {
      return (message) =>
        editBody(message, (text) =>
          evaluator.edit({ kind: 'matches', text, expression, replacement }, path),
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

    append_json({ options }, { substitution, evaluator, path }) {
      const value = substitution.json(options.value, path);
      const steps = stepsOf(options.location) ?? [];
      return (message) =>
        editBody(message, (text) =>
          evaluator.edit({ kind: 'append', text, steps, value: stringifyJson(value()) }, path),
        );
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
