import { ENGLISH, type Translation } from '../field/messages.js';
import { ARABIC } from './arabic.js';
import { FRENCH } from './french.js';
import { GERMAN } from './german.js';
import { JAPANESE } from './japanese.js';
import { PORTUGUESE } from './portuguese.js';
import { SPANISH } from './spanish.js';

export const TRANSLATIONS = {
  en: ENGLISH,
  es: SPANISH,
  fr: FRENCH,
  de: GERMAN,
  pt: PORTUGUESE,
  ja: JAPANESE,
  ar: ARABIC,
} satisfies Record<string, Translation>;

export type Language = keyof typeof TRANSLATIONS;

const isLanguage = (code: string): code is Language => Object.hasOwn(TRANSLATIONS, code);

/** The built-in language for a tag such as `pt-BR`, or English if there is none. */
export function languageOf(tag = ''): Language {
  const [code = ''] = tag.trim().toLowerCase().split(/[-_]/);
  return isLanguage(code) ? code : 'en';
}
