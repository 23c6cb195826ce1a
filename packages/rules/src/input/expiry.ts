import { formatExpiry } from './expiry-format.js';
import { hopeless, unfinished, type InputRules, type Problem } from './input-rules.js';

/** No issuer dates a card further ahead, so a later year is a typing mistake. */
const MOST_YEARS_AHEAD = 50;

/** The year that the last two digits on a card stand for. */
export const fullYear = (digits: number): number => 2000 + digits;

/** The month and four-digit year of a valid expiry. */
export function parseExpiry(text: string): { month: number; year: number } {
  const [month, year] = text.split('/');
  return { month: Number(month), year: fullYear(Number(year)) };
}

function judge(text: string, today: Date): Problem | null {
  if (text === '') return unfinished('REQUIRED');
  const [monthText = '', yearText = ''] = text.split('/');
  const { month, year } = parseExpiry(text);
  if (monthText.length === 2 && (month < 1 || month > 12)) return hopeless('INVALID_DATE');

  // A 20 may be the start of a four-digit year.
  if (month === 0 || yearText === '' || /^20\d$/.test(yearText)) return unfinished('INCOMPLETE');
  if (yearText.length > 2) return hopeless('INVALID_DATE');

  const isDecade = yearText.length === 1;
  const earliest = isDecade ? fullYear(Number(yearText) * 10) : year;
  const latest = isDecade ? earliest + 9 : year;
  if (earliest > today.getFullYear() + MOST_YEARS_AHEAD) return hopeless('INVALID_DATE');
  if (new Date(latest, month) <= today) {
    return { code: 'EXPIRED', isFinal: yearText !== '20' && monthText.length === 2 };
  }
  return isDecade ? unfinished('INCOMPLETE') : null;
}

/** A card is good through the last day of its month, by the user's own calendar. */
export function expiryRules(today: Date): InputRules {
  return {
    format: formatExpiry,
    judge: (text) => judge(text, today),
    toValue: (text) => text.replace(/^\d\//, '0$&'),
  };
}
