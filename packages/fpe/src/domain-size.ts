/** NIST SP 800-38G allows no fewer than 100 values, and its first revision asks for 1,000,000. */
const SMALLEST_DOMAIN = 100;
const SAFE_DOMAIN = 1_000_000;

export const leastDomain = (allowsSmallDomain: boolean): number =>
  allowsSmallDomain ? SMALLEST_DOMAIN : SAFE_DOMAIN;

/** Says why `size` is too few, and what would help. */
export function describeSmallDomain(size: bigint | number): string {
  const count = `${size.toLocaleString('en')} possible values`;
  return size < SMALLEST_DOMAIN
    ? `${count}, and FF1 needs 100. Preserve less of it.`
    : `${count}, and under 1,000,000 can be guessed. Preserve less of it, or set allow_small_domain.`;
}
