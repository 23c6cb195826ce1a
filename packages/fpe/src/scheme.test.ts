import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileScheme, FormatError } from './index.js';
import { digits, small } from './test-support/cipher.js';

const LETTERS = { char_set: [['a', 'z']], min_length: 1, max_length: 9 };

function problemWith(fpe) {
  try {
    compileScheme(fpe);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return `${error.path.join('.')}: ${error.message}`;
  }
  return undefined;
}

test.each([
  [{ concat: [digits(1, 3), digits(1, 3)] }, /^format: Is ambiguous: it reads "000" in two ways/],
  [{ or: [digits(6), digits(4, 8)] }, /ambiguous/],
  [{ multiple: digits(1, 2) }, /ambiguous/],
  [{ multiple: digits(0, 2) }, /may be empty/],
  [{ or: [digits(6, 6, { cipher_char_set: [['a', 'j']] }), LETTERS] }, /ambiguous/],
  [
    { concat: [LETTERS, { ...LETTERS, char_set: [['z', 'a']] }] },
    /^format.concat.1.char_set.0: Must go from/,
  ],
  [
    {
      ...LETTERS,
      char_set: [
        ['a', 'm'],
        ['m', 'z'],
      ],
    },
    /char_set.1: Overlaps/,
  ],
  [{ ...LETTERS, char_set: [['ab', 'c']] }, /one character/],
  [{ ...LETTERS, char_set: [['a', '😀']] }, /U\+D800/],
  [{ ...LETTERS, cipher_char_set: [['0', '9']] }, /26 characters/],
  [{ ...LETTERS, constraints: { luhn_check: true } }, /need the char_set/],
  [{ ...LETTERS, preserve: 'all' }, /nothing to encrypt/],
  [{ ...LETTERS, preserv: [0] }, /preserv/],
  [digits(9, 8), /min_length: Is above/],
  [digits(9, 9, { constraints: { num_gt: 5, num_lt: 6 } }), /No number/],
  [digits(9, 99, { constraints: { num_gt: 5 } }), /at most 40 digits/],
  [
    { concat: [digits(9, 9, { constraints: { num_gt: 5 } })], constraints: { luhn_check: true } },
    /none of their own/,
  ],
  [{ concat: [digits(8)], constraints: { date: { dmy_date: {} } } }, /day, month, year/],
  [
    { concat: [digits(1, 9, { constraints: { integer: true } })], max_length: 5 },
    /no length limits/,
  ],
  [
    { multiple: { multiple: digits(1000), min_repetitions: 1000 }, min_repetitions: 1000 },
    /too large/,
  ],
  [
    Array(20)
      .fill()
      .reduce((inner) => ({ concat: [inner] }), LETTERS),
    /16 levels/,
  ],
  ['digits', /Must be an object with one of/],
])('an unfit format is refused with the place and the cause (%#)', (format, problem) => {
  expect(problemWith({ format })).toMatch(problem);
});

test.each([
  [null, /a format, a preset or a radix/],
  [{ preset: 'iban' }, /^preset: .*card/],
  [{ preset: 'card', options: { keep_first: 19 } }, /^options.keep_first/],
  [{ preset: 'date', options: { from: '2020-01-01', to: '2010-01-01' } }, /must precede/],
])('an unfit description is refused (%#)', (fpe, problem) => {
  expect(problemWith(fpe)).toMatch(problem);
});

const { format } = fc.letrec((tie) => ({
  format: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    fc
      .tuple(fc.constantFrom(['a', 'b'], ['b', 'c'], ['c', 'c']), fc.nat(2), fc.nat(2))
      .map(([range, least, more]) => ({
        char_set: [range],
        min_length: least,
        max_length: Math.max(1, least + more),
      })),
    fc.record({
      literal: fc.uniqueArray(fc.constantFrom('', 'a', 'c', 'ab', '-'), {
        minLength: 1,
        maxLength: 2,
      }),
    }),
    fc.record({ concat: fc.array(tie('format'), { minLength: 2, maxLength: 2 }) }),
    fc.record({ or: fc.array(tie('format'), { minLength: 2, maxLength: 2 }) }),
    fc.record({
      multiple: tie('format'),
      min_repetitions: fc.nat(1),
      max_repetitions: fc.integer({ min: 1, max: 2 }),
    }),
  ),
}));

/** Every text of a small format, once for each way to read it. */
function textsOf(node) {
  const join = (one, other) =>
    one.flatMap((start) => other.map((end) => start + end)).slice(0, 3000);
  const repeat = (texts, least, most) =>
    [...Array(most + 1).keys()]
      .slice(least)
      .flatMap((count) => Array(count).fill(texts).reduce(join, ['']));
  if (node.literal) return node.literal;
  if (node.char_set)
    return repeat([...new Set(node.char_set[0])], node.min_length, node.max_length);
  if (node.or) return node.or.flatMap(textsOf);
  if (node.concat) return node.concat.map(textsOf).reduce(join);
  return repeat(textsOf(node.multiple), node.min_repetitions, node.max_repetitions);
}

test('a random format is refused if it is ambiguous, and otherwise keeps its tokens within it', () => {
  const outcomes = { refused: 0, accepted: 0 };
  const property = fc.property(format, (tail) => {
    const texts = textsOf(tail);
    fc.pre(texts.length < 3000);
    const whole = { concat: [digits(3), tail] };
    const problem = problemWith({ format: whole });
    fc.pre(!problem?.includes('what it repeats'));
    outcomes[problem ? 'refused' : 'accepted']++;
    expect(problem?.includes('ambiguous') ?? false).toBe(new Set(texts).size < texts.length);
    if (problem) return;

    const cipher = small(whole);
    for (const text of [...texts.slice(0, 4), ...texts.slice(-4)]) {
      const token = cipher.encrypt(`123${text}`);
      expect(texts).toContain(token.slice(3));
      expect(cipher.decrypt(token)).toBe(`123${text}`);
    }
  });
  fc.assert(property, { seed: 8, numRuns: 400 });
  expect(Math.min(outcomes.refused, outcomes.accepted)).toBeGreaterThan(30);
});
