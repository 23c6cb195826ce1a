import { hopeless, unfinished, type InputRules } from '../input/input-rules.js';
import { formatNumber } from './format-number.js';
import { tidyAccountNumber } from './pasted-number.js';

const SHORTEST = 3;
const LAYOUT = { gaps: [], maxLength: 17 };

export function accountNumberRules(): InputRules {
  return {
    format: (edit) => formatNumber(edit, LAYOUT, tidyAccountNumber),
    judge(text) {
      if (/\D/.test(text) || text.length > LAYOUT.maxLength) return hopeless('INVALID_NUMBER');
      return text.length < SHORTEST ? unfinished(text ? 'INCOMPLETE' : 'REQUIRED') : null;
    },
    toValue: (text) => text,
  };
}
