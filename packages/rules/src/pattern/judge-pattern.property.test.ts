import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBudget } from './budget.js';
import { createStepBound, judgePattern } from './judge-pattern.js';
import { search } from './test-support/reference-matcher.js';

const LIMIT = { length: 32, steps: 1e6 };

const quantifier = fc.constantFrom('', '', '*', '+', '?', '*?', '+?', '{2}', '{1,3}', '{0,20}');
const atom = fc.constantFrom('a', 'a', 'b', 'A', '.', '[ab]', '[^a]', '\\w', '\\s', '\\1');

function sources(depth: number): fc.Arbitrary<string> {
  const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((p) => p.join(''));
  const terms = [joined(atom, quantifier), joined(atom, quantifier)];
  if (depth > 0) {
    const rest = sources(depth - 1).map((source) => `${source})`);
    terms.push(
      joined(fc.constantFrom('(', '(?:'), rest, quantifier),
      joined(fc.constantFrom('(', '(?:'), rest, quantifier),
      joined(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), rest),
    );
  }
  const term = fc.oneof(...terms, fc.constantFrom('^', '$', '\\b', ''));
  const sequence = fc.array(term, { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
  return fc.array(sequence, { minLength: 1, maxLength: 2 }).map((all) => all.join('|'));
}

// Most patterns get an ending that fails, since only failure makes a matcher try everything.
const patterns = fc
  .tuple(
    fc.constantFrom('', '^'),
    sources(2),
    fc.constantFrom('', '$', 'c'),
    fc.constantFrom('', 'i'),
  )
  .map(([start, body, end, flags]) => new RegExp(`${start}(?:${body})${end}`, flags));

const piece = fc.string({ unit: fc.constantFrom('a', 'a', 'b', 'A', ' ', '\n'), maxLength: 3 });
const texts = fc
  .tuple(piece, piece, piece)
  .map(([head, pump, tail]) => (head + pump.repeat(29)).slice(0, 29) + tail);

test('the reference matcher shows the blow-up of a refused pattern', () => {
  expect(() => search(/(a+)+$/, `${'a'.repeat(31)}!`, 1e5)).toThrow('takes over');
});

test('an accepted pattern takes no more steps than were counted for it', () => {
  let accepted = 0;
  fc.assert(
    fc.property(patterns, fc.array(texts, { minLength: 8, maxLength: 8 }), (pattern, samples) => {
      if (judgePattern(pattern, 'text') !== 'safe') return;
      accepted++;
      const bound = createStepBound(pattern, 'text', createBudget(Infinity))(LIMIT);
      expect(bound).toBeLessThanOrEqual(LIMIT.steps);
      // The bound leaves out the attempts that fail at once on a leading `^`.
      const maxSteps = bound + LIMIT.length;
      for (const text of samples) {
        expect(search(pattern, text, maxSteps).index).toBe(text.search(pattern));
      }
    }),
    { seed: 20, numRuns: 400 },
  );
  expect(accepted).toBeGreaterThan(150);
}, 60_000);

test('a pattern accepted for a mask takes few steps on one character', () => {
  fc.assert(
    fc.property(patterns, fc.constantFrom('a', 'b', ' '), (pattern, character) => {
      if (judgePattern(pattern, 'character') !== 'safe') return;
      expect(search(pattern, character, 1e4).index).toBe(character.search(pattern));
    }),
    { seed: 21, numRuns: 400 },
  );
}, 60_000);
