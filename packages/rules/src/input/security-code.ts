import type { CreditCardType } from '../card/brands.js';
import { formatDigitGroups } from './digit-groups.js';
import { hopeless, unfinished, type InputRules } from './input-rules.js';

/** Whether a `card` asks for a security code. Some cards, such as Bancontact's, have none. */
export type SecurityCodeMode = 'required' | 'optional' | 'hidden';

export interface CodeOptions {
  securityCode?: SecurityCodeMode;
  required?: boolean;
}

/** With no brand known, either length is accepted. */
export const codeLengthsOf = (brand?: CreditCardType | null): number[] =>
  brand ? [brand.code.size] : [3, 4];

export const isCodeRequired = ({ securityCode = 'required', required }: CodeOptions): boolean =>
  required ?? securityCode === 'required';

/** `keepsExcess` takes a key too many, since in a `card` it shows that an earlier part is off. */
export function securityCodeRules(
  lengths: readonly number[],
  options: CodeOptions,
  keepsExcess = false,
): InputRules {
  const maxLength = Math.max(...lengths);
  return {
    format: (edit) =>
      options.securityCode === 'hidden'
        ? { text: '', caret: 0 }
        : formatDigitGroups(edit, () => ({ gaps: [], maxLength: keepsExcess ? 9 : maxLength })),
    judge(text) {
      if (text === '') return isCodeRequired(options) ? unfinished('REQUIRED') : null;
      if (lengths.includes(text.length)) return null;
      return text.length > maxLength ? hopeless('INVALID_CVV') : unfinished('INCOMPLETE');
    },
    toValue: (text) => text,
  };
}
