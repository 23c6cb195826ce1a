import { toAsciiDigits } from '@cloister/rules/digits';

/** Countries that have no postal codes, or whose people seldom know theirs. */
const WITHOUT_CODES = `AE AG AO AQ AW BF BI BJ BO BQ BS BV BW BZ CD CF CG CI CK CM CW DJ DM ER FJ GA
  GD GH GM GQ GY HK JM KM KP LY ML MO MR NR PA QA RW SB SC SL SR SS ST SX SY TD TF TG TK TL TO TV UG
  VU YE ZW`.split(/\s+/);

/** The countries that the US Postal Service serves. */
const WITH_ZIP_CODES = 'US AS FM GU MH MP PR PW UM VI'.split(' ');

const ZIP_CODE = /^\d{5}([ -]?\d{4})?$/;
/** Loose on purpose: a rule for each country would sooner or later refuse a real code. */
const POSTAL_CODE = /^[\p{L}\d][\p{L}\d .-]{0,19}$/u;

export type PostalKind = 'postalCode' | 'zipCode';

/** What a country calls its codes, if it has any. */
export function postalKindOf(country: string): PostalKind | undefined {
  if (WITHOUT_CODES.includes(country)) return undefined;
  return WITH_ZIP_CODES.includes(country) ? 'zipCode' : 'postalCode';
}

/** A code as a bank has it, from any keyboard. A Japanese one gives `ー` for a hyphen, and `〒`. */
export function tidyPostalCode(typed: string): string {
  return toAsciiDigits(typed.normalize('NFKC'))
    .replace(/[\p{Cf}〒]/gu, '')
    .replace(/\s*[\p{Pd}−ー]\s*/gu, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toUpperCase();
}

export function postalProblemOf(
  kind: PostalKind,
  typed: string,
): 'REQUIRED' | 'PATTERN_MISMATCH' | undefined {
  const code = tidyPostalCode(typed);
  if (code === '') return 'REQUIRED';
  return (kind === 'zipCode' ? ZIP_CODE : POSTAL_CODE).test(code) ? undefined : 'PATTERN_MISMATCH';
}
