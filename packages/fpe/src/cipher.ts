import { ValueError } from './errors.js';
import { codesOf } from './format/alphabet.js';
import { MAX_LENGTH } from './format/format.js';
import { isSelected } from './format/tree.js';
import { layOut, type Direction, type Layout } from './layout.js';
import { parse } from './parsing/parse.js';
import { permute } from './permute.js';
import type { Scheme } from './scheme.js';
import { setAside } from './separators.js';

/** NIST SP 800-38G allows no fewer than 100 values, and its first revision asks for 1,000,000. */
const SMALLEST_DOMAIN = 100n;
const SAFE_DOMAIN = 1_000_000n;

const STAR = 0x2a;
const UTF8 = new TextEncoder();

function requireLargeDomain(size: bigint, { allowsSmallDomain }: Scheme): void {
  if (size >= (allowsSmallDomain ? SMALLEST_DOMAIN : SAFE_DOMAIN)) return;
  const count = `The part to encrypt has only ${size.toLocaleString('en')} possible values`;
  throw new ValueError(
    size < SMALLEST_DOMAIN
      ? `${count}, and FF1 needs 100. Preserve less of it.`
      : `${count}, and under 1,000,000 can be guessed. Preserve less of it, or set allow_small_domain.`,
  );
}

/** V8's `flat` and `flatMap` copy so slowly that they show in the profile of a batch. */
const joined = (lists: readonly number[][]): number[] => ([] as number[]).concat(...lists);

function tweakOf({ items }: Layout): Uint8Array {
  const preserved = items.map((item) =>
    item.part ? item.codes.filter((_, at) => item.isPreserved[at]) : [],
  );
  return UTF8.encode(String.fromCodePoint(...joined(preserved)));
}

/** A format that marks nothing hides all that it encrypts, so that a masked read is never a full one. */
function maskedCodesOf({ items }: Layout, { hasMask }: Scheme): number[] {
  return items.flatMap(({ part, codes }) => {
    if (!part) return codes;
    const isHidden = (at: number) =>
      hasMask
        ? isSelected(part.mask, at, codes.length)
        : !isSelected(part.preserve, at, codes.length);
    return codes.map((code, at) => (isHidden(at) ? STAR : code));
  });
}

function requireShort(codes: number[] | string, most = MAX_LENGTH): void {
  if (codes.length > most)
    throw new ValueError(`Is, or would give, over ${MAX_LENGTH} characters.`);
}

function run(
  scheme: Scheme,
  key: Uint8Array,
  text: string,
  direction: Direction,
  isMasked = false,
) {
  // A character has up to two code units.
  requireShort(text, 2 * MAX_LENGTH);
  const all = codesOf(text);
  requireShort(all);
  const { codes, placeOf, putBack } = setAside(all, scheme.separators);

  const layout = layOut(parse(scheme.start, codes, placeOf), direction);
  const { domain, items } = layout;
  requireLargeDomain(domain.size, scheme);
  domain.write(permute(domain, key, tweakOf(layout), direction));

  const result = putBack(
    isMasked ? maskedCodesOf(layout, scheme) : joined(items.map((it) => it.codes)),
  );
  requireShort(result);
  return String.fromCodePoint(...result);
}

/** The token of a value, under an AES key. Throws a `ValueError` if the scheme does not take it. */
export function encrypt(scheme: Scheme, key: Uint8Array, value: string): string {
  return run(scheme, key, value, 'encrypt');
}

/** The value of a token, with `*` at the masked places if asked. */
export function decrypt(
  scheme: Scheme,
  key: Uint8Array,
  token: string,
  { masked = false }: { masked?: boolean } = {},
): string {
  return run(scheme, key, token, 'decrypt', masked);
}
