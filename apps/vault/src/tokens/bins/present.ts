import { matchBrand } from '@cloister/rules';
import { z } from 'zod';
import type { BinMatch } from './range-index.js';
import { RANGE_DIGITS, type BinFacts } from './range.js';

const issuerDetails = z.object({
  funding: z.enum(['credit', 'debit', 'prepaid']).optional(),
  segment: z.string().optional(),
  issuer: z
    .object({
      name: z.string().optional(),
      country: z.string().optional().describe('Two letters.'),
    })
    .optional(),
});

const additional = z.array(
  issuerDetails
    .extend({ brand: z.string() })
    .meta({ id: 'OtherNetwork', description: 'Another network of a co-badged card.' }),
);

/** What the BIN ranges add to a token's `card`. */
export const enrichmentSchema = issuerDetails.extend({
  issuer_country: z
    .object({ alpha2: z.string(), name: z.string(), numeric: z.string() })
    .optional(),
  additional: additional.optional(),
});

/** A BIN as the API shows it. Basis Theory spells its ranges in camel case. */
export const cardDetailsSchema = issuerDetails
  .extend({
    brand: z.string().nullable(),
    additional,
    binRange: z.array(z.object({ binMin: z.string(), binMax: z.string() })),
  })
  .meta({ id: 'CardDetails' });

type CardEnrichment = z.output<typeof enrichmentSchema>;
export type CardDetailsReply = z.output<typeof cardDetailsSchema>;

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
