import { spanOf, type BinRange, type Country, type Funding } from './range.js';

const US: Country = { alpha2: 'US', name: 'United States', numeric: '840' };
const FRANCE: Country = { alpha2: 'FR', name: 'France', numeric: '250' };
const BELGIUM: Country = { alpha2: 'BE', name: 'Belgium', numeric: '056' };
const DENMARK: Country = { alpha2: 'DK', name: 'Denmark', numeric: '208' };

const ROWS: [digits: string, Funding, Country, ...networks: string[]][] = [
  ['424242', 'credit', US, 'visa'],
  ['411111', 'credit', US, 'visa'],
  ['400000', 'credit', US, 'visa'],
  ['40000566', 'debit', US, 'visa'],
  ['555555', 'credit', US, 'mastercard'],
  ['520082', 'debit', US, 'mastercard'],
  ['510510', 'prepaid', US, 'mastercard'],
  ['378282', 'credit', US, 'american-express'],
  ['601111', 'credit', US, 'discover'],
  ['497010', 'debit', FRANCE, 'visa', 'cartes-bancaires'],
  ['487104', 'debit', BELGIUM, 'visa', 'bancontact'],
  ['457100', 'debit', DENMARK, 'visa', 'dankort'],
];

/** Made-up facts for test cards. Only `cloister dev` uses them, and they are never stored. */
export const SIMULATED_RANGES: readonly BinRange[] = ROWS.map(
  ([digits, funding, country, ...networks]) => ({
    ...spanOf(digits),
    facts: { networks, funding, segment: 'Consumer', issuer: 'Simulated Bank', country },
  }),
);
