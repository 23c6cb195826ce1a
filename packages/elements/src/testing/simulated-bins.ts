/** Made-up facts for test cards. They repeat the six-digit ranges of `cloister dev`. */
const RANGES: Partial<Record<string, [funding: string, country: string, ...networks: string[]]>> = {
  424242: ['credit', 'US', 'visa'],
  411111: ['credit', 'US', 'visa'],
  400000: ['credit', 'US', 'visa'],
  555555: ['credit', 'US', 'mastercard'],
  520082: ['debit', 'US', 'mastercard'],
  510510: ['prepaid', 'US', 'mastercard'],
  378282: ['credit', 'US', 'american-express'],
  601111: ['credit', 'US', 'discover'],
  497010: ['debit', 'FR', 'visa', 'cartes-bancaires'],
  487104: ['debit', 'BE', 'visa', 'bancontact'],
  457100: ['debit', 'DK', 'visa', 'dankort'],
};

/** The vault's card details for six digits, or null if no range holds them. */
export function simulatedCardDetails(bin: string): object | null {
  const range = RANGES[bin];
  if (!range) return null;
  const [funding, country, ...networks] = range;
  const issuer = { name: 'Simulated Bank', country };
  const [main, ...additional] = networks.map((brand) => ({
    brand,
    funding,
    segment: 'Consumer',
    issuer,
  }));
  return { ...main, additional };
}
