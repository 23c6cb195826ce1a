import { DEFAULT_CARD_TYPES, type CreditCardType } from './brands.js';

/** What the digits so far say about a card's brand. */
export interface BrandMatch {
  /** The best match, once the digits hold one of its patterns whole or rule out all the others. */
  brand: CreditCardType | null;
  /** Every brand that the number may still turn out to be. */
  candidates: CreditCardType[];
}

function mayLieBetween(start: string, first: string, last: string): boolean {
  return start >= first.slice(0, start.length) && start <= last.slice(0, start.length);
}

/**
 * Finds the brand of ASCII `digits`. The library's own entry point works on one global list, where
 * each element needs its own.
 */
export function matchBrand(
  digits: string,
  brands: readonly CreditCardType[] = DEFAULT_CARD_TYPES,
): BrandMatch {
  if (digits === '') return { brand: null, candidates: [...brands] };

  let best: { brand: CreditCardType; length: number } | undefined;
  const undecided = new Set<CreditCardType>();
  for (const brand of brands) {
    for (const pattern of brand.patterns) {
      // The vault runs this loop for every card that it shows, so it makes no arrays.
      const first = String(typeof pattern === 'number' ? pattern : pattern[0]);
      const last = typeof pattern === 'number' ? first : String(pattern[1]);
      const { length } = first;
      if (!mayLieBetween(digits.slice(0, length), first, last)) continue;
      if (length > digits.length) undecided.add(brand);
      else if (length > (best?.length ?? 0)) best = { brand, length };
    }
  }

  const candidates = brands.filter((brand) => brand === best?.brand || undecided.has(brand));
  // Maestro claims every number that starts with 6, so a weak match waits for more digits.
  const isTooEarly = best?.brand.type === 'maestro' && digits.length < 4;
  const onlyCandidate = candidates.length === 1 ? candidates[0] : undefined;
  return { brand: onlyCandidate ?? (isTooEarly ? null : (best?.brand ?? null)), candidates };
}

/** Whether `name` is the brand's identifier or its name, in any case. */
export function isBrandNamed(brand: CreditCardType, name: string): boolean {
  return [brand.type, brand.niceType].some((own) => own.toLowerCase() === name.toLowerCase());
}

/** The brand that has this identifier or name. */
export function findBrand(
  name: string,
  brands: readonly CreditCardType[] = DEFAULT_CARD_TYPES,
): CreditCardType | undefined {
  return brands.find((brand) => isBrandNamed(brand, name));
}
