import { describeSmallDomain, leastDomain } from './domain-size.js';
import { ValueError } from './errors.js';
import { codesOf } from './format/alphabet.js';
import { MAX_LENGTH } from './format/format.js';
import { isSelected } from './format/tree.js';
import type { Direction } from './ff1.js';
import { layOut, type Layout } from './layout.js';
import { parse } from './parsing/parse.js';
import { permute } from './permute.js';
import type { Scheme } from './scheme.js';
import { setAside } from './separators.js';
import { finish, type Steps } from './steps.js';

const STAR = 0x2a;
const UTF8 = new TextEncoder();

function requireLargeDomain(size: bigint, { allowsSmallDomain }: Scheme): void {
  if (size >= leastDomain(allowsSmallDomain)) return;
  throw new ValueError(`The part to encrypt has only ${describeSmallDomain(size)}`);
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

function* run(
  scheme: Scheme,
  key: Uint8Array,
  text: string,
  direction: Direction,
  isMasked = false,
): Steps<string> {
  // A character has up to two code units.
  requireShort(text, 2 * MAX_LENGTH);
  const all = codesOf(scheme.tidy(text, direction));
  requireShort(all);
  const { codes, placeOf, putBack } = setAside(all, scheme.separators);

  const layout = yield* layOut(yield* parse(scheme.start, codes, placeOf), direction);
  const { domain, items } = layout;
  requireLargeDomain(domain.size, scheme);
  domain.write(yield* permute(domain, key, tweakOf(layout), direction));

  const result = putBack(
    isMasked ? maskedCodesOf(layout, scheme) : joined(items.map((it) => it.codes)),
  );
  requireShort(result);
  return String.fromCodePoint(...result);
}

/** The token of a value, under an AES key. Throws a `ValueError` if the scheme does not take it. */
export function encrypting(scheme: Scheme, key: Uint8Array, value: string): Steps<string> {
  return run(scheme, key, value, 'encrypt');
}

/** The value of a token, with `*` at the masked places if asked. */
export function decrypting(
  scheme: Scheme,
  key: Uint8Array,
  token: string,
  { masked = false }: { masked?: boolean } = {},
): Steps<string> {
  return run(scheme, key, token, 'decrypt', masked);
}

/** `encrypting`, with no pause. */
export const encrypt = (...given: Parameters<typeof encrypting>): string =>
  finish(encrypting(...given));

/** `decrypting`, with no pause. */
export const decrypt = (...given: Parameters<typeof decrypting>): string =>
  finish(decrypting(...given));
