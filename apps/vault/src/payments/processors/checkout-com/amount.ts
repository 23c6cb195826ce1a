// From "Format the amount value" in Checkout.com's documentation.

const MAX_AMOUNT = 999_999_999;

/** ISO 4217 gives the peso no minor unit, but Checkout.com counts it in hundredths. */
const FACTORS: Partial<Record<string, number>> = { CLP: 100 };

/** These have thousandths, but the last digit must be 0. */
const IN_TENS = ['BHD', 'IQD', 'JOD', 'KWD', 'LYD', 'OMR', 'TND'];

/** Units of account, which Checkout.com would read at another scale than ISO 4217 does. */
const UNSUPPORTED = ['CLF', 'UYI', 'UYW'];

/** Why Checkout.com cannot charge an amount of ISO 4217 minor units. It is never rounded to fit. */
export function refuseAmount(minorUnits: number, currency: string): string | undefined {
  const most = Math.floor(MAX_AMOUNT / (FACTORS[currency] ?? 1));
  if (UNSUPPORTED.includes(currency)) return `Checkout.com cannot charge ${currency}.`;
  // An amount of 0 would verify the card, and be approved.
  if (minorUnits < 1 || minorUnits > most)
    return `Checkout.com charges from 1 to ${most} minor units of ${currency}.`;
  if (IN_TENS.includes(currency) && minorUnits % 10 !== 0)
    return `Checkout.com charges ${currency} only in amounts whose last digit is 0.`;
  return undefined;
}

/** The amount as Checkout.com reads it, if it can charge that. */
export function amountFor(minorUnits: number, currency: string): number | undefined {
  return refuseAmount(minorUnits, currency) ? undefined : minorUnits * (FACTORS[currency] ?? 1);
}
