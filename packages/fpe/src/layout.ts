import { dateDomain } from './domains/dates.js';
import { combine, type Domain, type Piece } from './domains/domain.js';
import { integerDomain, numberDomain } from './domains/numbers.js';
import { rangesDomain, symbolsDomain } from './domains/symbols.js';
import { ValueError } from './errors.js';
import type { Direction } from './ff1.js';
import { isSelected, type DateField, type NumberRule, type Part } from './format/tree.js';
import type { Match } from './parsing/parse.js';
import type { Steps } from './steps.js';

/** A parsed text: what it is made of, in order, and all that its free characters could have been. */
export interface Layout {
  items: (Piece | { part?: undefined; codes: number[] })[];
  domain: Domain;
}

const between = (least: bigint, most?: bigint): NumberRule => ({
  kind: 'number',
  hasLuhn: false,
  least,
  most,
  except: [],
});

/** For a field that stands outside any date. */
const LONE_FIELDS: Record<DateField, NumberRule> = {
  day: between(1n, 31n),
  month: between(1n, 12n),
  year: between(0n),
};

const alphabetsOf = ({ plain, cipher }: Part, direction: Direction) =>
  direction === 'encrypt' ? ([plain, cipher] as const) : ([cipher, plain] as const);

function pieceOf(part: Part, codes: number[], direction: Direction): Piece {
  const isPreserved = codes.map((_, at) => isSelected(part.preserve, at, codes.length));
  // The parse took either alphabet at every place.
  const [from] = alphabetsOf(part, direction);
  if (codes.some((code, at) => (isPreserved[at] ? part.plain : from).indexOf(code) < 0))
    throw new ValueError('Has a character that does not fit the format.');
  return { part, codes, isPreserved };
}

/** What the digits of a part must satisfy, unless a node above it has a rule. */
export const ruleOf = (part: Part): NumberRule | undefined =>
  part.dateField ? LONE_FIELDS[part.dateField] : part.rule;

function domainOf(piece: Piece, direction: Direction): Domain {
  const { part } = piece;
  const rule = ruleOf(part);
  if (!rule && part.keepsRange) return rangesDomain(piece);
  if (!rule) return symbolsDomain(piece, ...alphabetsOf(part, direction));
  return part.isInteger ? integerDomain(piece, rule) : numberDomain([piece], rule);
}

export function* layOut(matches: readonly Match[], direction: Direction): Steps<Layout> {
  const items: Layout['items'] = [];
  const ruled: (() => Domain)[] = [];

  /** Returns the pieces under a match that no rule has claimed. */
  function gather({ node, codes, children }: Match): Piece[] {
    if (node.kind === 'literal') {
      items.push({ codes });
      return [];
    }
    if (node.kind === 'part') {
      const piece = pieceOf(node, codes, direction);
      items.push(piece);
      return [piece];
    }
    const pieces = children.flatMap(gather);
    const { rule } = node;
    if (!rule) return pieces;
    const isClaimed = ({ part }: Piece) => rule.kind === 'number' || part.dateField !== undefined;
    const claimed = pieces.filter(isClaimed);
    ruled.push(() =>
      rule.kind === 'date' ? dateDomain(claimed, rule) : numberDomain(claimed, rule),
    );
    return pieces.filter((piece) => !isClaimed(piece));
  }

  const rest = matches.flatMap(gather).map((piece) => () => domainOf(piece, direction));
  const domains: Domain[] = [];
  for (const make of [...ruled, ...rest]) {
    yield;
    domains.push(make());
  }
  return { items, domain: combine(domains) };
}
