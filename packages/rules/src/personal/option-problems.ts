import { isIsoDate, layoutOfFormat } from './date-layout.js';
import { ibanLengthOf } from './iban.js';
import type { PersonalOptions } from './options.js';

/** Says what is wrong with options that have the right shape. */
export function findPersonalProblem(options: PersonalOptions): string | undefined {
  const { countries, format, min, max } = options;
  const unknown = countries?.find((country) => !ibanLengthOf(country));
  if (unknown !== undefined)
    return `"${unknown}" in "countries" is not the code of a country with IBANs, such as DE or GB.`;
  if (format !== undefined && !layoutOfFormat(format))
    return 'Option "format" must have DD, MM and YYYY in any order, parted by "/", "." or "-".';
  const [misfit] =
    Object.entries({ min, max }).find(([, it]) => it !== undefined && !isIsoDate(it)) ?? [];
  if (misfit) return `Option "${misfit}" must be a day of the calendar, written as in 1990-04-23.`;
  return min && max && min > max ? 'Option "min" must not be later than "max".' : undefined;
}
