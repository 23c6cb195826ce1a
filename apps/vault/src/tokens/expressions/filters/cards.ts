import { ExpressionError } from '../expression-error.js';
import { textOf } from '../text.js';
import { charactersOf, choiceArgument, type Filter } from './filter.js';
import { binLengthOf, isDigit } from './hide.js';

const EXPIRY_FORMATS = Object.fromEntries(
  'MM YY YYYY MMYY MMYYYY MM/YY MM/YYYY MM-YYYY MM_YYYY YYYY-MM YYYY/MM'
    .split(' ')
    .map((format) => [format, format]),
);

export const CARD_FILTERS: Record<string, Filter> = {
  card_bin(input, separator) {
    let missing = binLengthOf(input);
    let bin = '';
    for (const character of charactersOf(input)) {
      if (isDigit(character) || character === separator) bin += character;
      if (isDigit(character) && --missing === 0) break;
    }
    return bin;
  },

  card_exp(input, format) {
    const card = (input ?? {}) as Record<string, unknown>;
    const [month, year] = [textOf(card.expiration_month), textOf(card.expiration_year)];
    if (!/^\d{1,2}$/.test(month) || !/^\d{4}$/.test(year)) {
      throw new ExpressionError('needs a card with expiration_month and expiration_year');
    }
    return choiceArgument(format, 'format', EXPIRY_FORMATS)
      .replace('MM', month.padStart(2, '0'))
      .replace('YYYY', year)
      .replace('YY', year.slice(2));
  },
};
