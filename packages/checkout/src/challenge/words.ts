/** The dialog's texts stand apart, as a page with no checkout loads no others. */
export interface ChallengeWords {
  challengeTitle: string;
  challengeCancel: string;
}

const words = (challengeTitle: string, challengeCancel: string): ChallengeWords => ({
  challengeTitle,
  challengeCancel,
});

export const CHALLENGE_WORDS = {
  en: words('Verify with your bank', 'Cancel'),
  es: words('Verificación con tu banco', 'Cancelar'),
  fr: words('Vérification auprès de votre banque', 'Annuler'),
  de: words('Bestätigung bei Ihrer Bank', 'Abbrechen'),
  pt: words('Verificação com o seu banco', 'Cancelar'),
  ja: words('カード発行会社による本人認証', 'キャンセル'),
  ar: words('التحقق لدى البنك', 'إلغاء'),
};

export function challengeWordsOf(language: string): ChallengeWords {
  const [code] = language.trim().toLowerCase().split(/[-_]/);
  return Object.entries(CHALLENGE_WORDS).find(([it]) => it === code)?.[1] ?? CHALLENGE_WORDS.en;
}
