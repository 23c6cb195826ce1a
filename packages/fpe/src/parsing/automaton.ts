import { FormatError, type Path } from '../errors.js';
import { Alphabet } from '../format/alphabet.js';
import type { Node } from '../format/tree.js';
import { mapSteps, type Steps } from '../steps.js';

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
export function* buildAutomaton(root: Node, rootPath: Path): Steps<State> {
  let size = 0;

  function grow(by: number): void {
    size += by;
    if (size > MAX_SIZE) throw new FormatError(rootPath, 'Is too large. Repeat less of it.');
  }

  function* character(accepts: Alphabet): Steps<Fragment> {
    yield;
    grow(1);
    const edges = [{ state: { accepts, next: [] }, marks: [] }];
    return { first: edges, last: edges };
  }

  function* link(from: Edge[], to: Edge[]): Steps<void> {
    grow(from.length * to.length);
    for (const { state, marks } of from) {
      yield;
      state.next.push(...markBefore(marks, to));
    }
  }

  function* join(one: Fragment, other: Fragment): Steps<Fragment> {
    yield* link(one.last, other.first);
    return {
      first: [...one.first, ...markBefore(one.empty, other.first)],
      last: [...markAfter(one.last, other.empty), ...other.last],
      empty: one.empty && other.empty && [...one.empty, ...other.empty],
    };
  }

  function* inTurn<Item>(items: readonly Item[], make: (item: Item) => Steps<Fragment>) {
    let whole = NOTHING;
    for (const item of items) whole = yield* join(whole, yield* make(item));
    return whole;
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

  function* repeat(make: () => Steps<Fragment>, least: number, most: number): Steps<Fragment> {
    let tail = NOTHING;
    if (most - least > MAX_UNROLLED) {
      tail = { ...(yield* make()), empty: [] };
      yield* link(tail.last, tail.first);
    } else {
      for (let count = least; count < most; count++)
        tail = { ...(yield* join(yield* make(), tail)), empty: [] };
    }
    return yield* join(yield* inTurn(Array.from({ length: least }), make), tail);
  }

  function* contentOf(node: Node): Steps<Fragment> {
    if (node.kind === 'literal') {
      // Choices of one character share a state, which keeps a long list of them cheap.
      const singles = node.choices.filter(({ length }) => length === 1).flat();
      const words = yield* mapSteps(
        node.choices.filter(({ length }) => length !== 1),
        (codes) => inTurn(codes, (code) => character(Alphabet.of([code]))),
      );
      return either(
        [...words, ...(singles.length ? [yield* character(Alphabet.of(singles))] : [])],
        rootPath,
      );
    }
    if (node.kind === 'part') {
      // A token may hold preserved characters of the plain alphabet among those of its own.
      const { plain, cipher } = node;
      const both = plain === cipher ? plain : new Alphabet([...plain.spans, ...cipher.spans]);
      return yield* repeat(() => character(both), node.minLength, node.maxLength);
    }
    if (node.kind === 'or') return either(yield* mapSteps(node.children, build), node.path);
    const { children, path } = node;
    if (node.kind === 'concat') return yield* inTurn(children, build);
    function* body(): Steps<Fragment> {
      const fragment = yield* inTurn(children, build);
      if (!fragment.empty) return fragment;
      throw new FormatError(path, 'Is ambiguous: what it repeats may be empty.');
    }
    return yield* repeat(body, node.minCount, node.maxCount);
  }

  function* build(node: Node): Steps<Fragment> {
    yield;
    const { first, last, empty } = yield* contentOf(node);
    grow(1 + first.length + last.length);
    return {
      first: markBefore([node], first),
      last: markAfter(last, [null]),
      empty: empty && [node, ...empty, null],
    };
  }

  const { first, last, empty } = yield* build(root);
  for (const { state, marks } of last) state.exit = marks;
  return { accepts: Alphabet.of([]), next: first, exit: empty };
}
