import { FormatError, type Path } from '../errors.js';
import { Alphabet } from '../format/alphabet.js';
import type { Node } from '../format/tree.js';

/** Past this many, optional repeats become a loop, and are counted after the parse. */
const MAX_UNROLLED = 64;
const MAX_SIZE = 100_000;

/** A node is entered, or with `null`, the innermost is left. */
export type Mark = Node | null;

export interface Edge {
  state: State;
  marks: readonly Mark[];
}

/** The place after one character of a format, as in Glushkov's construction. */
export interface State {
  accepts: Alphabet;
  next: Edge[];
  /** The marks that end the value, if it may end here. */
  exit?: readonly Mark[];
}

interface Fragment {
  first: Edge[];
  last: Edge[];
  /** The marks of the way through that takes no character, if there is one. */
  empty?: readonly Mark[];
}

const NOTHING: Fragment = { first: [], last: [], empty: [] };

const markBefore = (marks: readonly Mark[] | undefined, edges: Edge[]): Edge[] =>
  marks ? edges.map(({ state, marks: own }) => ({ state, marks: [...marks, ...own] })) : [];
const markAfter = (edges: Edge[], marks: readonly Mark[] | undefined): Edge[] =>
  marks ? edges.map(({ state, marks: own }) => ({ state, marks: [...own, ...marks] })) : [];

/** Builds the automaton of a format, for values and tokens alike, and returns its start. */
export function buildAutomaton(root: Node, rootPath: Path): State {
  let size = 0;

  function grow(by: number): void {
    size += by;
    if (size > MAX_SIZE) throw new FormatError(rootPath, 'Is too large. Repeat less of it.');
  }

  function character(accepts: Alphabet): Fragment {
    grow(1);
    const edges = [{ state: { accepts, next: [] }, marks: [] }];
    return { first: edges, last: edges };
  }

  function link(from: Edge[], to: Edge[]): void {
    grow(from.length * to.length);
    for (const { state, marks } of from) state.next.push(...markBefore(marks, to));
  }

  function join(one: Fragment, other: Fragment): Fragment {
    link(one.last, other.first);
    return {
      first: [...one.first, ...markBefore(one.empty, other.first)],
      last: [...markAfter(one.last, other.empty), ...other.last],
      empty: one.empty && other.empty && [...one.empty, ...other.empty],
    };
  }

  function either(choices: Fragment[], path: Path): Fragment {
    const [empty, ...others] = choices.flatMap(({ empty }) => (empty ? [empty] : []));
    if (others.length > 0) throw new FormatError(path, 'Is ambiguous: two choices may be empty.');
    return {
      first: choices.flatMap(({ first }) => first),
      last: choices.flatMap(({ last }) => last),
      empty,
    };
  }

  function repeat(make: () => Fragment, least: number, most: number): Fragment {
    let tail = NOTHING;
    if (most - least > MAX_UNROLLED) {
      tail = { ...make(), empty: [] };
      link(tail.last, tail.first);
    } else {
      for (let count = least; count < most; count++) tail = { ...join(make(), tail), empty: [] };
    }
    return join(Array.from({ length: least }, make).reduce(join, NOTHING), tail);
  }

  function contentOf(node: Node): Fragment {
    if (node.kind === 'literal') {
      // Choices of one character share a state, which keeps a long list of them cheap.
      const singles = node.choices.filter(({ length }) => length === 1).flat();
      const words = node.choices
        .filter(({ length }) => length !== 1)
        .map((codes) => codes.map((code) => character(Alphabet.of([code]))).reduce(join, NOTHING));
      return either(
        [...words, ...(singles.length ? [character(Alphabet.of(singles))] : [])],
        rootPath,
      );
    }
    if (node.kind === 'part') {
      // A token may hold preserved characters of the plain alphabet among those of its own.
      const { plain, cipher } = node;
      const both = plain === cipher ? plain : new Alphabet([...plain.spans, ...cipher.spans]);
      return repeat(() => character(both), node.minLength, node.maxLength);
    }
    if (node.kind === 'or') return either(node.children.map(build), node.path);
    const once = (): Fragment => node.children.map(build).reduce(join);
    if (node.kind === 'concat') return once();
    const body = (): Fragment => {
      const fragment = once();
      if (!fragment.empty) return fragment;
      throw new FormatError(node.path, 'Is ambiguous: what it repeats may be empty.');
    };
    return repeat(body, node.minCount, node.maxCount);
  }

  function build(node: Node): Fragment {
    const { first, last, empty } = contentOf(node);
    grow(1 + first.length + last.length);
    return {
      first: markBefore([node], first),
      last: markAfter(last, [null]),
      empty: empty && [node, ...empty, null],
    };
  }

  const { first, last, empty } = build(root);
  for (const { state, marks } of last) state.exit = marks;
  return { accepts: Alphabet.of([]), next: first, exit: empty };
}
