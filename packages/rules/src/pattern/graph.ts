import type { AST } from '@eslint-community/regexpp';
import { createBudget, TooComplex } from './budget.js';
import { ancestorsOf, isCapturedBefore } from './syntax.js';

/** The part of a pattern that matches one character. */
export type Atom =
  AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

/** Consumes a character: any at all if there is no `atom`. */
export interface Read {
  kind: 'read';
  id: number;
  atom?: Atom;
  next: Point;
}

/** A place that a backtracking matcher can be in. */
export type Point =
  | Read
  | { kind: 'fork'; options: Point[] }
  // An assertion, which may pass or fail. `body` is the graph of a lookaround.
  | { kind: 'check'; body?: Point; next: Point }
  // A `$` that nothing can be read after.
  | { kind: 'end'; next: Point }
  // The bounds of an optional round of a repeat, which fails if it reads nothing.
  | { kind: 'enter' | 'leave'; next: Point }
  | { kind: 'accept' };

export interface Graph {
  start: Point;
  atoms: Set<Atom>;
}

interface Context {
  backward: boolean;
  /** Whether this is a group standing in for a backreference to it. */
  isEcho: boolean;
}

const MAX_SIZE = 4000;
/** Keeps the recursion well inside the call stack. */
const MAX_DEPTH = 100;
/** A repeat with more optional rounds counts as endless, which keeps `{1,255}` small. */
const MAX_UNROLLED = 16;

/** Builds a graph that has every route a matcher can take through `pattern`, and maybe more. */
export function buildGraph(pattern: AST.Pattern, flags: string): Graph {
  const spend = createBudget(MAX_SIZE);
  const atoms = new Set<Atom>();
  let reads = 0;

  function read(next: Point, atom?: Atom): Read {
    if (atom) atoms.add(atom);
    return { kind: 'read', id: reads++, atom, next };
  }

  function optional(round: (next: Point) => Point, then: Point, exit: Point): Point[] {
    spend(2);
    return [{ kind: 'enter', next: round({ kind: 'leave', next: then }) }, exit];
  }

  function loop(round: (next: Point) => Point, next: Point): Point {
    const fork: Point = { kind: 'fork', options: [] };
    fork.options = optional(round, fork, next);
    return fork;
  }

  function repeat({ min, max, element }: AST.Quantifier, next: Point, context: Context): Point {
    const round = (then: Point): Point => build(element, then, context);
    let point = next;
    if (max - min > MAX_UNROLLED) point = loop(round, next);
    else {
      for (let left = max - min; left > 0; left--) {
        point = { kind: 'fork', options: optional(round, point, next) };
      }
    }
    for (let left = min; left > 0; left--) point = round(point);
    return point;
  }

  function choice(alternatives: AST.Alternative[], next: Point, context: Context): Point {
    const options = alternatives.map(({ elements }) =>
      (context.backward ? elements : [...elements].reverse()).reduce(
        (then, element) => build(element, then, context),
        next,
      ),
    );
    return { kind: 'fork', options };
  }

  function assertion(node: AST.Assertion, next: Point, context: Context): Point {
    // A backreference repeats the text of its group, not the conditions around that text.
    if (context.isEcho) return next;
    if (node.kind === 'lookahead' || node.kind === 'lookbehind') {
      const inside = { ...context, backward: node.kind === 'lookbehind' };
      return { kind: 'check', body: choice(node.alternatives, { kind: 'accept' }, inside), next };
    }
    const isEnd = node.kind === 'end' && !context.backward && !flags.includes('m');
    return isEnd ? { kind: 'end', next } : { kind: 'check', next };
  }

  function backreference(node: AST.Backreference, next: Point, context: Context): Point {
    const compared: Point = { kind: 'check', next };
    // Groups can refer to each other in a circle, so a second level stands for any text.
    if (context.isEcho || node.ambiguous) return loop(read, compared);
    const echo = build(node.resolved, compared, { ...context, isEcho: true });
    if (isCapturedBefore(node.resolved, node)) return echo;
    return { kind: 'fork', options: [echo, compared] };
  }

  function build(node: AST.Element, next: Point, context: Context): Point {
    spend(1);
    if (ancestorsOf(node).length > MAX_DEPTH) throw new TooComplex();
    switch (node.type) {
      case 'Group':
      case 'CapturingGroup':
        return choice(node.alternatives, next, context);
      case 'Quantifier':
        return repeat(node, next, context);
      case 'Assertion':
        return assertion(node, next, context);
      case 'Backreference':
        return backreference(node, next, context);
      default:
        return read(next, node);
    }
  }

  const context = { backward: false, isEcho: false };
  return { start: choice(pattern.alternatives, { kind: 'accept' }, context), atoms };
}
