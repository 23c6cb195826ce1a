import { ValueError } from '@cloister/fpe';
import { ExpressionError } from '../expression-error.js';
import { textOf } from '../text.js';
import type { Filter } from './filter.js';

export const ENCRYPTION_FILTERS: Record<string, Filter> = {
  /** It opens no key itself, so it works only where the request was handed one. */
  fpe_encrypt(input, name) {
    const encrypt = typeof name === 'string' && this.encrypters?.get(name);
    if (!encrypt) {
      throw new ExpressionError(
        "works only in a new token's id, outside tags, with a key's name in quotes",
      );
    }
    try {
      return encrypt(textOf(input));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      throw new ExpressionError(`cannot take this value. ${error.message.replace(/\.$/, '')}`);
    }
  },
};
