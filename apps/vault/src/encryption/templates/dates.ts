import { ValueError, type Steps } from '@cloister/fpe';
import type { DateShape } from './formats.js';

const CENTURY = 100;

export type Cipher = (characters: string) => Steps<string>;

/** Runs `cipher` on a date's digits, which it takes and gives as the engine's format has them. */
export type ThroughDate = (text: string, cipher: Cipher) => Steps<string>;

export function dateReaderFor({ format, start_year }: DateShape): ThroughDate {
  const fields = format.match(/Y+|M+|D+/g) ?? [];
  // Separators go between fields only, or 1/2/2030 would be read as 12/20/30.
  const groups = fields.map((field) => `(?<${field.charAt(0)}>\\d{${field.length}})`);
  const pattern = new RegExp(`^\\D*${groups.join('\\D*')}\\D*$`);

  /** The first year from the start on that ends in these digits. */
  function fullYear(year: string): string {
    if (year.length > 2) return year;
    const ahead = (Number(year) - (start_year % CENTURY) + CENTURY) % CENTURY;
    return String(start_year + ahead).padStart(4, '0');
  }

  return function* (text, cipher) {
    const { Y, M, D = '' } = pattern.exec(text)?.groups ?? {};
    if (!Y || !M) throw new ValueError(`Must be a date as ${format}, with leading zeros.`);
    const result = yield* cipher(fullYear(Y) + M + D);
    const ends: Record<string, number> = { Y: 4, M: 6, D: 8 };
    return fields.map((it) => result.slice(0, ends[it.charAt(0)]).slice(-it.length)).join('');
  };
}
