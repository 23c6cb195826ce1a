/** How a processor's amounts differ from ISO 4217 minor units. */
export interface AmountRules {
  /** The processor's name, for messages. */
  name: string;
  /** The largest amount that it takes, in its own units. */
  most: number;
  /** By how many decimal places its units are finer, or coarser if that is negative. */
  shifts: Partial<Record<string, number>>;
  /** These have thousandths, but the last digit must be 0. */
  inTens: readonly string[];
}

export interface Amounts {
  /** Why the processor cannot charge an amount. It is never rounded to fit. */
  refuseAmount: (minorUnits: number, currency: string) => string | undefined;
  /** The amount as the processor reads it, or undefined and a warning. */
  amountFor: (
    total: { amount: number; currency: string },
    warn: (reason: string) => void,
  ) => number | undefined;
}

/** Units of account, which a processor would read at another scale than ISO 4217 does. */
const UNSUPPORTED = ['CLF', 'UYI', 'UYW'];

export function amountsOf({ name, most, shifts, inTens }: AmountRules): Amounts {
  const shifted = (amount: number, places: number): number =>
    places < 0 ? amount / 10 ** -places : amount * 10 ** places;

  function refuseAmount(minorUnits: number, currency: string): string | undefined {
    const shift = shifts[currency] ?? 0;
    const limit = Math.floor(shifted(most, -shift));
    const zeros = inTens.includes(currency) ? 1 : Math.max(0, -shift);
    if (UNSUPPORTED.includes(currency)) return `${name} cannot charge ${currency}.`;
    // An amount of 0 would verify the card, and be approved.
    if (minorUnits < 1 || minorUnits > limit)
      return `${name} charges from 1 to ${limit} minor units of ${currency}.`;
    if (minorUnits % 10 ** zeros === 0) return undefined;
    const ending = zeros === 1 ? 'digit is 0' : `${zeros} digits are 0`;
    return `${name} charges ${currency} only in amounts whose last ${ending}.`;
  }

  return {
    refuseAmount,
    amountFor({ amount, currency }, warn) {
      if (!refuseAmount(amount, currency)) return shifted(amount, shifts[currency] ?? 0);
      warn(`${name} cannot charge this amount in ${currency}.`);
      return undefined;
    },
  };
}
