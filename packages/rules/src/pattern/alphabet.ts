import { visitRegExpAST } from '@eslint-community/regexpp';
import { TooComplex, type Spend } from './budget.js';
import type { Atom } from './graph.js';
import { readsCodePoints } from './syntax.js';

/** The kinds of character that a pattern tells apart, each as the atoms that match it. */
export type Alphabet = readonly ReadonlySet<Atom>[];

/** What one pass over the sample takes from the budget. */
const SCAN_COST = 25_000;

/** Past plane 1 there are only ideographs, tags, variation selectors, private use and gaps. */
const HIGH_PLANE_SAMPLES = [0x20000, 0x2f800, 0x30000, 0x40000, 0xe0001, 0xe0020, 0xe0100, 0xf0000];

function span(from: number, to: number): string {
  let text = '';
  for (let start = from; start < to; start += 0x400) {
    const codes: number[] = [];
    for (let code = start; code < start + 0x400; code++) codes.push(code);
    text += String.fromCodePoint(...codes);
  }
  return text;
}

/** A text with a character of every kind that `atoms` can tell apart. */
function sampleFor(atoms: ReadonlySet<Atom>, flags: string): string {
  // Low surrogates go before high ones, so that they do not pair up.
  const basicPlane = span(0xdc00, 0x10000) + span(0, 0xdc00);
  if (!readsCodePoints(flags)) return basicPlane;
  const high = new Set(HIGH_PLANE_SAMPLES);
  for (const atom of atoms) {
    visitRegExpAST(atom, {
      onCharacterEnter({ value }) {
        if (value >= 0x20000) high.add(value).add(Math.min(value + 1, 0x10ffff));
      },
    });
  }
  return basicPlane + span(0x10000, 0x20000) + String.fromCodePoint(...high);
}

function sourceOf(atom: Atom, flags: string): string {
  if (atom.type !== 'Character') return atom.raw;
  // Spelled anew, as `{` or the `\` of `\c` mean something else out of their place.
  const hex = atom.value.toString(16).padStart(4, '0');
  return readsCodePoints(flags) ? `\\u{${hex}}` : `\\u${hex}`;
}

/** Under the `v` flag a class can hold whole strings. Just those classes cannot be negated. */
export function assertSingleCharacters(atoms: ReadonlySet<Atom>, flags: string): void {
  if (!flags.includes('v')) return;
  try {
    for (const atom of atoms) new RegExp(`[^${sourceOf(atom, flags)}]`, 'v');
  } catch {
    throw new TooComplex();
  }
}

/** The indexes of `sample` at which `source` starts or stops matching. */
function edgesOf(source: string, flags: string, sample: string): number[] {
  const inside = new RegExp(source, flags);
  const outside = new RegExp(`(?!${source})[\\s\\S]`, flags);
  const edges: number[] = [];
  for (;;) {
    const search = edges.length % 2 ? outside : inside;
    search.lastIndex = edges.at(-1) ?? 0;
    const match = search.exec(sample);
    if (!match) return edges;
    // An engine that disagreed with itself about a character would never get past it.
    if (match.index === edges.at(-1)) throw new TooComplex();
    edges.push(match.index);
  }
}

/** Asks the engine what each atom matches, so no tables of case or Unicode properties are shipped. */
export function alphabetOf(atoms: ReadonlySet<Atom>, flags: string, spend: Spend): Alphabet {
  const sample = sampleFor(atoms, flags);
  const scanFlags = `g${flags.replace(/[^isuv]/g, '')}`;
  const sources = [...new Set([...atoms].map((atom) => sourceOf(atom, flags)))];

  const flipsAt = new Map<number, bigint>();
  for (const [bit, source] of sources.entries()) {
    spend(SCAN_COST);
    for (const edge of edgesOf(source, scanFlags, sample)) {
      flipsAt.set(edge, (flipsAt.get(edge) ?? 0n) | (1n << BigInt(bit)));
    }
  }

  let matching = 0n;
  const kinds = new Set(
    [...flipsAt].sort(([a], [b]) => a - b).map(([, flips]) => (matching ^= flips)),
  );
  spend(kinds.size * atoms.size);
  const bits = [...atoms].map((atom) => ({
    atom,
    bit: 1n << BigInt(sources.indexOf(sourceOf(atom, flags))),
  }));
  return [...kinds].map(
    (kind) => new Set(bits.filter(({ bit }) => kind & bit).map(({ atom }) => atom)),
  );
}
