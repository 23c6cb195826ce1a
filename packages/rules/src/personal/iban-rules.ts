import { formatDigitGroups } from '../input/digit-groups.js';
import { hopeless, unfinished, type InputRules, type Problem } from '../input/input-rules.js';
import type { CaretText, Edit } from '../text/edit.js';
import { ibanCharactersOf, ibanLengthOf, isIban, withoutIbanLabel } from './iban.js';

const LONGEST = 34;
const GAPS = [4, 8, 12, 16, 20, 24, 28, 32];

/** What a page may know of an IBAN. */
export interface IbanDetails {
  /** The country's code, such as `DE`, once it has been typed. */
  country: string | null;
  /** The last four characters of a valid IBAN. */
  last4: string | null;
}

function withoutLabel(edit: Edit): Edit {
  const text = withoutIbanLabel(edit.text);
  const tail = edit.text.slice(edit.caret).normalize('NFKC');
  return { ...edit, text, caret: Math.max(0, text.length - tail.length) };
}

function judge(iban: string, countries: readonly string[] | undefined): Problem | null {
  if (iban === '') return unfinished('REQUIRED');
  // These may be the start of a label that is being typed.
  if (/^([A-Z]|IBA?)$/.test(iban)) return unfinished('INCOMPLETE');
  const country = iban.slice(0, 2);
  const length = ibanLengthOf(country);
  if (!length || !/^..(\d\d|\d?$)/.test(iban)) return hopeless('INVALID_NUMBER');
  if (countries?.includes(country) === false) return hopeless('UNSUPPORTED_COUNTRY');
  if (iban.length < length) return unfinished('INCOMPLETE');
  return isIban(iban) ? null : hopeless('INVALID_NUMBER');
}

/** Inside an IBAN that is being mended there is room, or one could not type over its country. */
function format(edit: Edit): CaretText {
  const isMending = edit.caret < edit.text.length && !isIban(ibanCharactersOf(edit.previous));
  const layoutOf = (iban: string) => ({
    gaps: GAPS,
    maxLength: (isMending ? undefined : ibanLengthOf(iban.slice(0, 2))) ?? LONGEST,
  });
  return formatDigitGroups(withoutLabel(edit), layoutOf, ' ', ibanCharactersOf);
}

export function ibanRules(countries: readonly string[] | undefined): InputRules {
  return {
    format,
    judge: (text) => judge(ibanCharactersOf(text), countries),
    toValue: ibanCharactersOf,
  };
}

export function describeIban(iban: string, isValid: boolean): IbanDetails {
  const country = iban.slice(0, 2);
  return {
    country: ibanLengthOf(country) ? country : null,
    last4: isValid && iban ? iban.slice(-4) : null,
  };
}

/** The shape of this country's IBANs, with zeros for the digits. */
export function ibanPlaceholder(country = 'XX'): string {
  return country.padEnd(ibanLengthOf(country) ?? 20, '0').replace(/.{4}(?!$)/g, '$& ');
}
