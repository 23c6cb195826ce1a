import { findShortestValue, FormatError, type ShortestValue } from '@cloister/fpe';
import { invalidInput } from '../../platform/index.js';
import { runPaced } from '../run-paced.js';
import { isDate } from './formats.js';
import type { Settings } from './schemas.js';
import { schemeFor } from './tokenizer.js';

const TOO_FEW_DATES =
  'These years hold too few dates. It takes 1,000,000, or 100 with allow_small_domain.';

/** The shortest value that has a token. Throws `invalid` for settings under which none has. */
export async function checkSettings(settings: Settings): Promise<ShortestValue | undefined> {
  try {
    return await runPaced(findShortestValue(schemeFor(settings)));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw invalidInput([
      isDate(settings)
        ? { path: ['end_year'], message: TOO_FEW_DATES }
        : { path: ['char_set'], message: error.message },
    ]);
  }
}
