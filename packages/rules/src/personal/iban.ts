import { countrySpecs } from 'ibantools';
import { toAsciiDigits } from '../text/digits.js';

/** The length of this country's IBANs, if it has any. */
export const ibanLengthOf = (country: string): number | undefined =>
  /^[A-Z]{2}$/.test(country) ? countrySpecs[country]?.chars : undefined;

/** The letters and digits of `text`, as ASCII capitals. */
export const ibanCharactersOf = (text: string): string =>
  toAsciiDigits(text.normalize('NFKC'))
    .replace(/[^a-z\d]/gi, '')
    .toUpperCase();

/** ISO 7064, MOD 97-10. Check digits of 00, 01 and 99 can pass it, and are never issued. */
function passesMod97(iban: string): boolean {
  const rotated = iban.slice(4) + iban.slice(0, 4);
  const number = rotated.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)));
  return /^..(?!00|01|99)\d\d/.test(iban) && BigInt(number) % 97n === 1n;
}

/**
 * Whether `iban`, in capitals and with no gaps, has its country's length and check digits. The
 * library's own test also has a pattern for each country, some of which refuse real accounts.
 */
export const isIban = (iban: string): boolean =>
  /^[A-Z\d]+$/.test(iban) && iban.length === ibanLengthOf(iban.slice(0, 2)) && passesMod97(iban);

/** `IBAN` or `I.B.A.N.`, with any words around it, up to the country. No country's code is IB. */
const LABEL =
  /^\P{Nd}{0,80}?\bI[\s.]*B[\s.]*A[\s.]*N(?:\P{Nd}{0,80}?(?=[a-z][\s.-]?[a-z][\s.\p{Pd}]*\p{Nd})|\P{L}*$)/iu;

/** Any words before a country and a digit. */
const WORDS = /^\P{Nd}{0,80}[^a-z\p{Nd}](?=[a-z]{2}[\s.\p{Pd}]*\p{Nd})/iu;

/** Drops a label such as `IBAN:` or `IBAN-Nr.` from the start, and any other before a valid IBAN. */
export function withoutIbanLabel(given: string): string {
  const text = given.normalize('NFKC').replace(LABEL, '');
  const rest = text.replace(WORDS, '');
  return isIban(ibanCharactersOf(rest)) ? rest : text;
}
