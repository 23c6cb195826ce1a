import { ARABIC } from './arabic.js';
import { ENGLISH, type CheckoutMessages, type Wording } from './english.js';
import { FRENCH } from './french.js';
import { GERMAN } from './german.js';
import { JAPANESE } from './japanese.js';
import { PORTUGUESE } from './portuguese.js';
import { SPANISH } from './spanish.js';

export const TRANSLATIONS: Partial<Record<string, Wording>> = {
  en: ENGLISH,
  es: SPANISH,
  fr: FRENCH,
  de: GERMAN,
  pt: PORTUGUESE,
  ja: JAPANESE,
  ar: ARABIC,
};

export type MessageKey = keyof CheckoutMessages;

export const isMessageKey = (code: string): code is MessageKey => Object.hasOwn(ENGLISH, code);

/** A tag that `Intl` takes. Servers often write theirs as `pt_BR`. */
export function readLanguage(tag: string): string {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}

export function wordingOf(
  key: MessageKey,
  language: string,
  overrides: Partial<CheckoutMessages> | null | undefined,
  values: Record<string, string> = {},
): string {
  const text =
    overrides?.[key] ?? (TRANSLATIONS[new Intl.Locale(language).language] ?? ENGLISH)[key];
  return text.replace(/\{(\w+)\}/g, (whole, name: string) => values[name] ?? whole);
}
