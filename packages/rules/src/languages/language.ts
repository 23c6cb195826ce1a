/** Apart from the translations, so that a script can pick a language without holding them all. */
const LANGUAGES = ['en', 'es', 'fr', 'de', 'pt', 'ja', 'ar'] as const;

export type Language = (typeof LANGUAGES)[number];

/** The built-in language for a tag such as `pt-BR`, or English if there is none. */
export function languageOf(tag = ''): Language {
  const [code] = tag.trim().toLowerCase().split(/[-_]/);
  return LANGUAGES.find((language) => language === code) ?? 'en';
}
