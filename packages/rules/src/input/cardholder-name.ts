import { unfinished, hopeless, type InputRules } from './input-rules.js';

export const MAX_CARDHOLDER_NAME_LENGTH = 255;

/** Joiners stay, as Persian and Indic names need them; direction marks and controls go. */
function tidyName(name: string): string {
  return name
    .replace(/(?!\s)[\p{Cc}\p{Bidi_Control}\u200b]/gu, '')
    .replace(/\s+/g, ' ')
    .normalize('NFC')
    .trim();
}

/** Any name passes: no rule about letters or word counts holds the world over. */
export function cardholderNameRules({ required = true }: { required?: boolean }): InputRules {
  return {
    format: (edit) => edit,
    judge(text) {
      const { length } = tidyName(text);
      if (length > MAX_CARDHOLDER_NAME_LENGTH) return hopeless('PATTERN_MISMATCH');
      return required && length === 0 ? unfinished('REQUIRED') : null;
    },
    toValue: tidyName,
  };
}
