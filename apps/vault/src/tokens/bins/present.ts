import { matchBrand } from '@cloister/rules';
import type { BinMatch } from './range-index.js';
import { RANGE_DIGITS, type BinFacts, type Country, type Funding } from './range.js';

interface IssuerDetails {
  funding?: Funding;
  segment?: string;
  /** `country` is a code of two letters. */
  issuer?: { name?: string; country?: string };
}

/** Another network of a co-badged card. */
type Additional = IssuerDetails & { brand: string };

/** What the BIN ranges add to a token's `card`. */
export interface CardEnrichment extends IssuerDetails {
  issuer_country?: Country;
  additional?: Additional[];
}

/** A BIN as the API shows it. Basis Theory spells its ranges in camel case. */
export interface CardDetailsReply extends IssuerDetails {
  brand: string | null;
  additional: Additional[];
  binRange: { binMin: string; binMax: string }[];
}

function detailsOf(facts: BinFacts, ownBrand: string | null) {
  const { networks, funding, segment, issuer: name, country } = facts;
  const issuer = name || country ? { name, country: country?.alpha2 } : undefined;
  const additional = networks
    .filter((brand) => brand !== ownBrand)
    .map((brand) => ({ brand, funding, segment, issuer }));
  return { funding, segment, issuer, additional };
}

/** What `match` adds to a card of `brand`. Facts that may be another card's add nothing. */
export function enrichmentOf(
  match: BinMatch | undefined,
  brand: string | null,
): CardEnrichment | undefined {
  if (!match || match.hasGaps) return undefined;
  return Object.assign(detailsOf(match.facts, brand), { issuer_country: match.facts.country });
}

const padded = (bound: number) => String(bound).padStart(RANGE_DIGITS, '0');

export function presentCardDetails(bin: string, { facts, spans }: BinMatch): CardDetailsReply {
  // The brand that a field shows for these digits leads, in whatever order the file has them.
  const shown = matchBrand(bin).brand?.type ?? null;
  const brand = facts.networks.find((id) => id === shown) ?? facts.networks[0] ?? shown;
  return {
    brand,
    ...detailsOf(facts, brand),
    binRange: spans.map(({ low, high }) => ({ binMin: padded(low), binMax: padded(high) })),
  };
}
