import { ENGLISH, type Translation } from '../field/messages.js';
import { ARABIC } from './arabic.js';
import { FRENCH } from './french.js';
import { GERMAN } from './german.js';
import { JAPANESE } from './japanese.js';
import type { Language } from './language.js';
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
} satisfies Record<Language, Translation>;
