import { ValueError } from '../errors.js';
import { type Compound, type Node, type Part } from '../format/tree.js';
import { layOut, ruleOf } from '../layout.js';
import type { Match } from '../parsing/parse.js';
import { mapSteps, type Steps } from '../steps.js';
import { dateFillings, numberFillings } from './fillings.js';

/** A text that a node takes, as its parts and literals, and how many tokens it could have. */
export interface Sample {
  size: number;
  leaves: () => Match[];
}

/** For each length, the text with the most tokens. */
export type Samples = Map<number, Sample>;

/** In joined pairs of samples. Judging one by its rule counts as `WORK_OF_RULE` of them. */
const MAX_WORK = 3_000_000;
const WORK_OF_RULE = 200;

export class TooComplex extends Error {}

const EMPTY: Samples = new Map([[0, { size: 1, leaves: () => [] }]]);

const leafOf = (node: Node, codes: readonly number[]): Match[] => [
  { node, codes: [...codes], children: [] },
];

/** Of equal ones the later wins. */
function offer(samples: Samples, length: number, sample: Sample): void {
  if (sample.size >= (samples.get(length)?.size ?? 0)) samples.set(length, sample);
}

/** The samples of a format that have at most `longest` characters. */
export function sampleFormat(root: Node, longest: number): Steps<Samples> {
  let work = 0;

  function spend(amount: number): void {
    if ((work += amount) > MAX_WORK) throw new TooComplex();
  }

  function* join(heads: Samples, tails: Samples): Steps<Samples> {
    const joined: Samples = new Map();
    for (const [headLength, head] of heads) {
      yield;
      spend(tails.size);
      for (const [tailLength, tail] of tails) {
        if (headLength + tailLength > longest) continue;
        const leaves = () => head.leaves().concat(tail.leaves());
        offer(joined, headLength + tailLength, { size: head.size * tail.size, leaves });
      }
    }
    return joined;
  }

  /** Gives `shapes` digits that satisfy the node's rule, and the sizes that the cipher finds. */
  function* underRule(node: Part | Compound, shapes: Samples): Steps<Samples> {
    const rule = node.kind === 'part' ? ruleOf(node) : node.rule;
    if (!rule) return shapes;
    const samples: Samples = new Map();
    for (const shape of shapes.values()) {
      const fillings =
        rule.kind === 'date'
          ? dateFillings(shape.leaves(), rule)
          : numberFillings(shape.leaves(), rule);
      for (const leaves of fillings) {
        const length = leaves.reduce((sum, { codes }) => sum + codes.length, 0);
        spend(WORK_OF_RULE + 10 * length);
        const matches = node.kind === 'part' ? leaves : [{ node, codes: [], children: leaves }];
        try {
          const { domain } = yield* layOut(matches, 'encrypt');
          offer(samples, length, { size: Number(domain.size), leaves: () => leaves });
        } catch (error) {
          if (!(error instanceof ValueError)) throw error;
        }
      }
    }
    return samples;
  }

  function shapesOfPart(part: Part): Samples {
    const [[first, last] = [0, 0]] = part.plain.spans;
    const radix = part.keepsRange ? last - first + 1 : part.plain.size;
    const { preserve, minLength, maxLength } = part;
    const shapes: Samples = new Map();
    for (let length = minLength; length <= Math.min(maxLength, longest); length++) {
      spend(1 + preserve.length);
      const size = radix ** (length - countSelected(preserve, length));
      shapes.set(length, { size, leaves: () => leafOf(part, Array<number>(length).fill(first)) });
    }
    return shapes;
  }

  function* shapesOfCompound(node: Compound, isClaimed: boolean): Steps<Samples[]> {
    // Literals come first, so that an example has letters and digits where it has the choice.
    const inOrder = node.kind === 'or' ? node.children.toSorted(literalsFirst) : node.children;
    const children = yield* mapSteps(inOrder, (child) => sample(child, isClaimed));
    if (node.kind === 'or') return children;
    let once = EMPTY;
    for (const child of children) once = yield* join(once, child);
    if (node.kind === 'concat') return [once];

    const repeats: Samples[] = [];
    let repeated = EMPTY;
    for (let count = 0; count <= node.maxCount && repeated.size > 0; count++) {
      if (count >= node.minCount) repeats.push(repeated);
      repeated = yield* join(repeated, once);
    }
    return repeats;
  }

  /** `isClaimed` says that a rule above the node gives its digits. */
  function* sample(node: Node, isClaimed: boolean): Steps<Samples> {
    yield;
    if (node.kind === 'literal') {
      const sampleOf = (codes: readonly number[]) => ({
        size: 1,
        leaves: () => leafOf(node, codes),
      });
      return new Map(node.choices.map((codes) => [codes.length, sampleOf(codes)]));
    }
    if (node.kind === 'part')
      return isClaimed ? shapesOfPart(node) : yield* underRule(node, shapesOfPart(node));

    const shapes: Samples = new Map();
    for (const choice of yield* shapesOfCompound(node, isClaimed || node.rule !== undefined)) {
      yield;
      for (const [length, shape] of choice)
        if (length >= node.minLength && length <= node.maxLength) offer(shapes, length, shape);
    }
    return yield* underRule(node, shapes);
  }

  return sample(root, false);
}

const literalsFirst = (a: Node, b: Node) =>
  Number(b.kind === 'literal') - Number(a.kind === 'literal');

function countSelected(selection: Part['preserve'], length: number): number {
  if (selection === 'all') return length;
  const places = selection.map((at) => (at < 0 ? at + length : at));
  return new Set(places.filter((at) => at >= 0 && at < length)).size;
}
