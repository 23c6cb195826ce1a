// From "Format the amount value" in Checkout.com's documentation.

const MAX_AMOUNT = 999_999_999;

/** ISO 4217 gives the peso no minor unit, but Checkout.com counts it in hundredths. */
const FACTORS: Partial<Record<string, number>> = { CLP: 100 };

/** These have thousandths, but the last digit must be 0. */
const IN_TENS = ['BHD', 'IQD', 'JOD', 'KWD', 'LYD', 'OMR', 'TND'];

/** Units of account, which Checkout.com would read at another scale than ISO 4217 does. */
const UNSUPPORTED = ['CLF', 'UYI', 'UYW'];

/** An amount of ISO 4217 minor units as Checkout.com reads it. It is never rounded to fit. */
export function amountFor(minorUnits: number, currency: string): number | undefined {
  const amount = minorUnits * (FACTORS[currency] ?? 1);
  const step = IN_TENS.includes(currency) ? 10 : 1;
  // An amount of 0 would verify the card, and be approved.
  const fits = amount > 0 && amount <= MAX_AMOUNT && amount % step === 0;
  return fits && !UNSUPPORTED.includes(currency) ? amount : undefined;
}
