import { formatDigitGroups } from '../input/digit-groups.js';
import { hopeless, unfinished, type InputRules } from '../input/input-rules.js';
import { digitsOf, toAsciiDigits } from '../text/digits.js';
import { refuse } from '../text/edit.js';

const SHORTEST = 3;
const LAYOUT = { gaps: [], maxLength: 17 };

/** Words before the number, such as `Account no.:`. A row of Xs is the hidden part of one. */
const LABEL = /^\s*(?!x[x\P{L}])[\p{L}#][\p{L}\s.:#]*(?<=[\s.:#])(?=\d)/iu;

/**
 * Without its label and gaps. Any other character stays in sight: an account number has no check
 * digit, so what is left of `****6789` or `1.23E+11` would pass for one.
 */
const tidy = (text: string): string =>
  toAsciiDigits(text)
    .replace(/\p{Cf}/gu, '')
    .replace(LABEL, '')
    .replace(/[\s\p{Pd}\u2212]/gu, '');

export function accountNumberRules(): InputRules {
  return {
    format: (edit) =>
      edit.kind === 'type' && !digitsOf(edit.text.slice(0, edit.caret).slice(-1))
        ? refuse(edit)
        : formatDigitGroups(edit, () => LAYOUT, ' ', tidy),
    judge(text) {
      if (/\D/.test(text) || text.length > LAYOUT.maxLength) return hopeless('INVALID_NUMBER');
      return text.length < SHORTEST ? unfinished(text ? 'INCOMPLETE' : 'REQUIRED') : null;
    },
    toValue: (text) => text,
  };
}
