import type { Language } from '../language.js';
import { ARABIC } from './arabic.js';
import { ENGLISH, type PersonalTranslation } from './english.js';
import { FRENCH } from './french.js';
import { GERMAN } from './german.js';
import { JAPANESE } from './japanese.js';
import { PORTUGUESE } from './portuguese.js';
import { SPANISH } from './spanish.js';

export const PERSONAL_TRANSLATIONS: Record<Language, PersonalTranslation> = {
  en: ENGLISH,
  es: SPANISH,
  fr: FRENCH,
  de: GERMAN,
  pt: PORTUGUESE,
  ja: JAPANESE,
  ar: ARABIC,
};
