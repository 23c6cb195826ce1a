import { VaultError, type VaultErrorCode } from '../../../platform/index.js';
import type { Pending } from '../../detokenize/substitution.js';
import type { Evaluator } from '../../expressions/evaluate.js';
import type { Edit } from './edits.js';

const UNFIT: readonly VaultErrorCode[] = ['invalid', 'unsupported_media_type'];

/** As long as a tax id or a routing number. A decline may well hold a code or a card's last four. */
const SENSITIVE_NUMBER = /(?:\p{Nd}[\s\p{Pd}\p{Cf}.]{0,3}){9}/u;

const isUnfit = (error: unknown, evaluator: Evaluator) =>
  error instanceof VaultError && UNFIT.includes(error.code) && !evaluator.isSpent();

function isSensitive(part: Pending<string>, evaluator: Evaluator): boolean {
  try {
    return SENSITIVE_NUMBER.test(part());
  } catch (error) {
    if (isUnfit(error, evaluator)) return false;
    throw error;
  }
}

/**
 * Throws `error` again, unless it says that a message has nothing for an optional transform. One
 * that was too long for it, or that fills any of its `parts` with a long number, must not go on.
 */
export function skipIfUnfit(
  error: unknown,
  evaluator: Evaluator,
  parts: Pending<string>[] = [],
): void {
  if (!isUnfit(error, evaluator) || parts.some((part) => isSensitive(part, evaluator))) throw error;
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
