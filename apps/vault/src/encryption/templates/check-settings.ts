import { FormatError, ValueError } from '@cloister/fpe';
import { invalidInput } from '../../platform/index.js';
import { isDate } from './formats.js';
import type { Settings } from './schemas.js';
import { compileTemplate } from './tokenizer.js';

/** Throws `invalid` for settings that fit their schema, but under which nothing has a token. */
export function checkSettings(settings: Settings): void {
  try {
    const tokenizerFor = compileTemplate(settings);
    if (!isDate(settings)) return;
    // Every date has the same domain, so one of them tells whether that is large enough.
    const year = String(settings.start_year).padStart(4, '0');
    const firstDay = settings.format
      .replace(/Y+/, (field) => year.slice(-field.length))
      .replace(/MM|DD/g, '01');
    tokenizerFor(new Uint8Array(16)).tokenize(firstDay);
  } catch (error) {
    if (error instanceof FormatError)
      throw invalidInput([{ path: ['char_set'], message: error.message }]);
    if (!(error instanceof ValueError)) throw error;
    const message =
      'These years hold too few dates. It takes 1,000,000, or 100 with allow_small_domain.';
    throw invalidInput([{ path: ['end_year'], message }]);
  }
}
