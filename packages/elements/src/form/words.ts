import { languageOf, type Language } from '@cloister/rules/language';
import type { FormMessages } from './types/options.js';

export type Word = keyof FormMessages;

/** What the tags say themselves. A field's errors come from its frame. */
const WORDS: Record<Language, Required<FormMessages>> = {
  en: {
    'form.failed': 'Your details could not be sent. Please try again.',
    'form.unavailable': 'This form could not be loaded. Please try again.',
    'form.loading': 'This field is still loading.',
    'form.incomplete': 'Complete this field.',
  },
  es: {
    'form.failed': 'No se han podido enviar tus datos. Inténtalo de nuevo.',
    'form.unavailable': 'No se ha podido cargar este formulario. Inténtalo de nuevo.',
    'form.loading': 'Este campo aún se está cargando.',
    'form.incomplete': 'Completa este campo.',
  },
  fr: {
    'form.failed': 'Vos informations n’ont pas pu être envoyées. Veuillez réessayer.',
    'form.unavailable': 'Ce formulaire n’a pas pu être chargé. Veuillez réessayer.',
    'form.loading': 'Ce champ est en cours de chargement.',
    'form.incomplete': 'Complétez ce champ.',
  },
  de: {
    'form.failed': 'Ihre Angaben konnten nicht gesendet werden. Bitte versuchen Sie es erneut.',
    'form.unavailable': 'Das Formular konnte nicht geladen werden. Bitte versuchen Sie es erneut.',
    'form.loading': 'Dieses Feld wird noch geladen.',
    'form.incomplete': 'Füllen Sie dieses Feld vollständig aus.',
  },
  pt: {
    'form.failed': 'Não foi possível enviar seus dados. Tente novamente.',
    'form.unavailable': 'Não foi possível carregar este formulário. Tente novamente.',
    'form.loading': 'Este campo ainda está carregando.',
    'form.incomplete': 'Complete este campo.',
  },
  ja: {
    'form.failed': '入力内容を送信できませんでした。もう一度お試しください。',
    'form.unavailable': 'フォームを読み込めませんでした。もう一度お試しください。',
    'form.loading': 'この項目は読み込み中です。',
    'form.incomplete': 'この項目を最後まで入力してください。',
  },
  ar: {
    'form.failed': 'تعذّر إرسال بياناتك. يُرجى المحاولة مرة أخرى.',
    'form.unavailable': 'تعذّر تحميل هذا النموذج. يُرجى المحاولة مرة أخرى.',
    'form.loading': 'لا يزال هذا الحقل قيد التحميل.',
    'form.incomplete': 'أكمل هذا الحقل.',
  },
};

export function wordIn(word: Word, language?: string, overrides?: FormMessages): string {
  return overrides?.[word] ?? WORDS[languageOf(language)][word];
}
