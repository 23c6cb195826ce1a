import { authorize, type Caller } from '../../access/index.js';
import { patiently } from '../../platform/index.js';
import type { Evaluator } from '../expressions/evaluate.js';
import type { Tokens } from '../records/tokens.js';
import { createSubstitution } from './substitution.js';

/** Replaces every expression in `body` with what the caller may read of its token, or fails. */
export type Detokenize = (caller: Caller, body: unknown) => Promise<unknown>;

export function createDetokenize(tokens: Tokens, newEvaluator: () => Evaluator): Detokenize {
  return async (caller, body) => {
    authorize(caller, 'token:read');
    // No intents: their data may be sent on through the proxy, and no key may read it.
    const substitution = createSubstitution(newEvaluator(), {
      token: (ids) => tokens.readMany(caller, 'token:read', ids),
    });
    const result = substitution.json(body, []);
    await substitution.load();
    return patiently(result);
  };
}
