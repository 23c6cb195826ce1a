import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseLiteral } from './parse-literal.js';
import { printLiteral } from './print-literal.js';

const VISA = { type: 'visa', patterns: [4] };
const parse = (text: string) => parseLiteral(text, new Map([['VISA', VISA]]));

test.each<[string, unknown]>([
  [String.raw`['(', /\d/, "-",]`, ['(', /\d/, '-']],
  [String.raw`/[/\]]\/,/iu`, /[/\]]\/,/iu],
  [String.raw`'it\'s \x41\u0042\u{1F600}\n'`, "it's AB😀\n"],
  ["{ a: { ':focus': -1.5 }, b: [true, null] }", { a: { ':focus': -1.5 }, b: [true, null] }],
  ['[{ ...VISA, patterns: [...VISA.patterns, 8456] }]', [{ type: 'visa', patterns: [4, 8456] }]],
])('reads %s', (text, value) => expect(parse(text)).toEqual(value));

test.each(['alert(1)', 'VISA.constructor', '[1 2]', '{ a: 1', '/(/', "'open", '1 + 1', '[...1]'])(
  'refuses %s',
  (text) => expect(() => parse(text)).toThrow(SyntaxError),
);

test('what is printed reads back the same, here and in JavaScript', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constantFrom('\u2028a', /a\/[/]/g)),
      fc.integer(),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(
        fc.string().filter((key) => key !== '__proto__'),
        tie('value'),
        { maxKeys: 4, noNullPrototype: true },
      ),
    ),
  }));
  const property = fc.property(value, (original) => {
    const code = printLiteral(original);
    expect([parse(code), runInThisContext(`(${code})`)]).toEqual([original, original]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
