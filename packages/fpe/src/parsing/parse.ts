import { ValueError } from '../errors.js';
import type { Node } from '../format/tree.js';
import type { Steps } from '../steps.js';
import type { Mark, State } from './automaton.js';

/** Most values are shorter, and are read with no pause. */
const CHARACTERS_PER_STEP = 32;

const isTimeToPause = (index: number) => (index + 1) % CHARACTERS_PER_STEP === 0;

/** The stretch of a text that a node took. */
export interface Match {
  node: Node;
  codes: number[];
  children: Match[];
}

/** The last step of one reading. */
interface Trail {
  state: State;
  marks: readonly Mark[];
  previous?: Trail;
}

/** Follows every reading at once. In an unambiguous format, no two are ever in one state. */
function* findMarks(start: State, codes: readonly number[], placeOf: (index: number) => number) {
  let trails: Trail[] = [{ state: start, marks: [] }];
  for (const [index, code] of codes.entries()) {
    if (isTimeToPause(index)) yield;
    const further: Trail[] = [];
    for (const previous of trails) {
      for (const { state, marks } of previous.state.next)
        if (state.accepts.indexOf(code) >= 0) further.push({ state, marks, previous });
    }
    if (further.length === 0) {
      const isFull = trails.every(({ state }) => state.next.length === 0);
      throw new ValueError(
        isFull
          ? 'Is too long for the format.'
          : `Character ${placeOf(index)} does not fit the format.`,
      );
    }
    trails = further;
  }

  const whole = trails.find(({ state }) => state.exit);
  if (!whole?.state.exit) throw new ValueError('Is too short for the format.');
  const marks = [whole.state.exit];
  for (let trail = whole; trail.previous; trail = trail.previous) marks.push(trail.marks);
  return marks.reverse();
}

function checkCounts({ node, codes, children }: Match): void {
  if (node.kind === 'literal') return;
  if (codes.length < node.minLength) throw new ValueError('Is too short for the format.');
  if (
    codes.length > node.maxLength ||
    (node.kind === 'multiple' && children.length > node.maxCount)
  )
    throw new ValueError('Is too long for the format.');
}

/** A match with no characters and nothing to check. A format may repeat hundreds of them. */
const isHollow = ({ node, codes, children }: Match): boolean =>
  codes.length + children.length === 0 &&
  (node.kind === 'literal' || (node.kind !== 'part' && !node.rule));

/** Splits a text by its format. `placeOf` numbers a character as the caller knows it. */
export function* parse(
  start: State,
  codes: readonly number[],
  placeOf: (index: number) => number,
): Steps<Match[]> {
  const top: Match[] = [];
  const open: { node: Node; from: number; children: Match[] }[] = [];
  for (const [index, marks] of (yield* findMarks(start, codes, placeOf)).entries()) {
    if (isTimeToPause(index)) yield;
    for (const node of marks) {
      const left = node ? undefined : open.pop();
      if (node) open.push({ node, from: index, children: [] });
      if (!left) continue;
      const match = {
        node: left.node,
        codes: codes.slice(left.from, index),
        children: left.children,
      };
      checkCounts(match);
      if (!isHollow(match)) (open.at(-1)?.children ?? top).push(match);
    }
  }
  return top;
}
