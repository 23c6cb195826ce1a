import { formatDigitGroups } from './digit-groups.js';
import { hopeless, unfinished, type InputRules } from './input-rules.js';

/** The lengths to accept while the brand is not known. */
export const ANY_CVV_LENGTH: readonly number[] = [3, 4];

export function securityCodeRules(lengths: readonly number[]): InputRules {
  const maxLength = Math.max(...lengths);
  return {
    format: (edit) => formatDigitGroups(edit, () => ({ gaps: [], maxLength })),
    judge(text) {
      if (lengths.includes(text.length)) return null;
      if (text.length > maxLength) return hopeless('INVALID_CVV');
      return unfinished(text === '' ? 'REQUIRED' : 'INCOMPLETE');
    },
    toValue: (text) => text,
  };
}
