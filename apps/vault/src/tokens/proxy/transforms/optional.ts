import { stringifyJson, VaultError, type VaultErrorCode } from '../../../platform/index.js';
import type { Evaluator } from '../../expressions/evaluate.js';
import type { Edit } from './edits.js';

const UNFIT: readonly VaultErrorCode[] = ['invalid', 'unsupported_media_type'];

/** As long as a tax id or a routing number. A decline may well hold a code or a card's last four. */
const SENSITIVE_NUMBER = /(?:\d[ .-]?){9}/;

/**
 * Throws `error` again, unless it says that a message has nothing for an optional transform. A
 * message that was too long for it, or whose `data` it could not store, must not go on as it is.
 */
export function skipIfUnfit(error: unknown, evaluator: Evaluator, data: unknown = null): void {
  const isUnfit = error instanceof VaultError && UNFIT.includes(error.code);
  if (!isUnfit || evaluator.isSpent() || SENSITIVE_NUMBER.test(stringifyJson(data))) throw error;
}

export function optionally(edit: Edit, evaluator: Evaluator): Edit {
  return (message) => {
    try {
      return edit(message);
    } catch (error) {
      skipIfUnfit(error, evaluator);
      return message;
    }
  };
}
