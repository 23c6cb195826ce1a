import { alphabetOf, assertSingleCharacters } from './alphabet.js';
import { createBudget, TooComplex, type Spend } from './budget.js';
import { countSteps, type Limit } from './count-steps.js';
import { buildGraph } from './graph.js';
import { isAnchored, parse } from './syntax.js';

/** What a pattern is run on. */
export type Subject = 'text' | 'character';

export type Verdict = 'safe' | 'slow' | 'tooComplex';

const LIMITS: Record<Subject, readonly Limit[]> = {
  // Cubic growth fits, because `/\S+@\S+\.\S+/` has it. A fourth power does not.
  text: [
    { length: 32, steps: 1e6 },
    { length: 256, steps: 1e8 },
    { length: 1024, steps: 64e8 },
  ],
  // Two UTF-16 units, and every slot of a mask is run several times a keystroke. What is slow here
  // is having many ways to match nothing, as in `/(a?|b?){40}c/`.
  character: [{ length: 2, steps: 1e4 }],
};

/** The work that the check itself may do for one pattern. */
const BUDGET = 5e6;

/** The steps that `pattern` may take at most on a `subject` of `limit.length` characters. */
export function createStepBound(
  pattern: RegExp,
  subject: Subject,
  spend: Spend,
): (limit: Limit) => number {
  const { flags, sticky, multiline } = pattern;
  const tree = parse(pattern);
  const { start, atoms } = buildGraph(tree, flags);
  assertSingleCharacters(atoms, flags);
  // On one character, it makes too little difference what the atoms match to be worth finding out.
  const alphabet = subject === 'text' ? alphabetOf(atoms, flags, spend) : undefined;
  const isRetried = !sticky && (multiline || !isAnchored(tree.alternatives));
  return (limit) => countSteps(start, { alphabet, isRetried }, limit, spend);
}

/** Decides, without running `pattern`, whether some input could make it backtrack for too long. */
export function judgePattern(pattern: RegExp, subject: Subject): Verdict {
  try {
    const boundFor = createStepBound(pattern, subject, createBudget(BUDGET));
    return LIMITS[subject].every((limit) => boundFor(limit) <= limit.steps) ? 'safe' : 'slow';
  } catch (error) {
    if (error instanceof TooComplex) return 'tooComplex';
    throw error;
  }
}
