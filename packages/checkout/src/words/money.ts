/** ISO 4217's minor units, where they are not 2. `Intl` has its own, which differ for some. */
const DIGITS: Record<number, string> = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  3: 'BHD IQD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};

/** An amount in minor units, as a reader of `language` writes it. */
export function formatMoney(amount: number, currency: string, language: string): string {
  const digits = Number(
    Object.entries(DIGITS).find(([, codes]) => codes.includes(currency))?.[0] ?? 2,
  );
  return new Intl.NumberFormat(language, {
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  }).format(amount / 10 ** digits);
}
