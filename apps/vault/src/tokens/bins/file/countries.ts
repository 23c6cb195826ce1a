import type { Country } from '../range.js';
import { FORMER_COUNTRIES, OTHER_NAMES, REGIONS } from './country-names.js';
import { nameKey } from './name-key.js';
import { BadCell } from './problems.js';

const LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'nl', 'pt'];

const UNKNOWN = new BadCell('does not name one country. Use its ISO 3166 code, such as FR.');

/** ISO writes "Netherlands (the)" and "Korea (the Republic of)". */
const keyOf = (name: string) => nameKey(name.replace(/\bthe\b/gi, '').replace('&', 'and'));

const REGION_KEYS = new Set(REGIONS.map(keyOf));

/** Makes a reader of a country's name, or of any of its ISO 3166 codes. A region gives none. */
export async function loadCountryReader(): Promise<
  (cell: string) => Country | BadCell | undefined
> {
  // It loads some eighty languages, which no other command should wait for.
  const { default: iso } = await import('i18n-iso-countries');
  const english = new Intl.DisplayNames('en', { type: 'region' });
  const byName = new Map<string, Country | BadCell>();
  const byCode = new Map<string, Country>();

  const current = Object.entries(iso.getNumericCodes()).map(([numeric, alpha2]) => ({
    alpha2,
    alpha3: iso.toAlpha3(alpha2) ?? alpha2,
    name: english.of(alpha2) ?? alpha2,
    numeric,
  }));

  for (const { alpha3, ...country } of [...FORMER_COUNTRIES, ...current]) {
    const { alpha2, numeric } = country;
    // A spreadsheet drops the zeros that lead a numeric code.
    const codes = [alpha2, alpha3, numeric, String(Number(numeric))];
    for (const code of codes) byCode.set(keyOf(code), country);

    const names = LANGUAGES.flatMap((tag) => iso.getName(alpha2, tag, { select: 'all' }) ?? []);
    for (const key of new Set(
      [country.name, ...names, ...(OTHER_NAMES[alpha2] ?? [])].map(keyOf),
    )) {
      // Two countries answer to "Congo".
      byName.set(key, byName.has(key) ? UNKNOWN : country);
    }
  }

  return (cell) => {
    const key = keyOf(cell.replace(/^(\d+)[.,]0+$/, '$1'));
    return byCode.get(key) ?? byName.get(key) ?? (REGION_KEYS.has(key) ? undefined : UNKNOWN);
  };
}
