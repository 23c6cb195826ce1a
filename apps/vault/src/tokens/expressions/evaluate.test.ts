import { expect, test } from 'vitest';
import { createEvaluator, isExpression, MAX_EXPRESSION_LENGTH } from './evaluate.js';
import { createRunner } from './runner.js';

const data = { number: '4242424242424242', month: 3, text: '{{ data.number }}' };
const evaluate = (template, scope = { data }, evaluator = createEvaluator()) =>
  evaluator.evaluate(template, scope, ['mask']);

test.each([
  ['{{ data }}', data],
  ['{{ data.month }}', 3],
  ['{{ data.missing }}', undefined],
  ['{{ nil }}', null],
  ['{{ data.month }}/{{ data.missing }}', '3/'],
  ['{{ data.text }}', data.text],
  ['{% if data.month > 2 %}late{% else %}early{% endif %}', 'late'],
  [
    '{% capture a %}{{ data.month }}!{% endcapture %}{% for i in (1..2) %}{{ a }}{% endfor %}',
    '3!3!',
  ],
  ['{{ data.constructor }}{{ data.__proto__ }}{{ toString }}{{ data.number.at }}', ''],
  ['', ''],
])('evaluates %s', (template, expected) => {
  expect(evaluate(template)).toEqual(expected);
});

test('writes objects into text as JSON with sorted keys', () => {
  expect(createEvaluator().evaluateText('{{ a }}', { a: { c: 1, b: [2] } }, [])).toBe(
    '{"b":[2],"c":1}',
  );
  expect(evaluate('={{ a }}', { a: { b: 1 } })).toBe('={"b":1}');
});

test('tells an expression from a literal', () => {
  expect(['{{ a }}', 'x{% y', '{ a }'].map(isExpression)).toEqual([true, true, false]);
});

test.each([
  ['4242 {{ data', 'Has a syntax error at character 6.'],
  ['{% if data %}4242', 'Has a syntax error at character 1.'],
  ['{{ data | shout }}', 'Has an unknown filter, shout, at character 1.'],
  ['{{ data | x4242424242424242 }}', 'Has an unknown filter at character 1.'],
  ["{% include 'package.json' %}", 'Has an unknown tag, include, at character 1.'],
  ["{% render 'package.json' %}", 'Has an unknown tag, render, at character 1.'],
  ["{% liquid layout 'package.json' %}", 'Has an unknown tag, layout, at character 11.'],
  ['x'.repeat(MAX_EXPRESSION_LENGTH + 1), 'An expression may have at most 2000 characters.'],
  ["{{ 1 | pad_left: 3000000, '0' }}", 'An expression may yield at most 2097152 characters.'],
])('refuses case %# in its own words', (template, message) => {
  expect(() => evaluate(template)).toThrow(
    expect.objectContaining({ fields: { mask: [message] } }),
  );
});

test.each([
  '{{ (1..999999999) }}',
  "{{ 1 | pad_left: 999999999, '0' }}",
  '{% assign a = 1 %}{% for i in (1..40) %}{% capture a %}{{ a }}{{ a }}{% endcapture %}{% endfor %}',
  '{% assign a = (1..2) %}{% for i in (1..40) %}{% assign a = a | push: a %}{% endfor %}',
  `{{ data ${'| to_base16 '.repeat(40)}}}`,
])('stops %s at the memory limit', (template) => {
  const evaluator = createEvaluator(
    createRunner(undefined, { milliseconds: 60_000, memory: 100_000 }),
  );
  expect(() => evaluate(template, { data }, evaluator)).toThrow('memory limit');
});

test.each([
  '{% assign a = (1..999) %}{% for i in a %}{% for j in a %}{% for k in a %}{% endfor %}{% endfor %}{% endfor %}',
  `{{ data | json: "$[?match(@, '(a+)+b')]" }}`,
  `{{ data | json: "$[?search(@, '(a|a)*b')]" }}`,
])('stops %s at the time limit, for the rest of the request', (template) => {
  const evaluator = createEvaluator(createRunner(undefined, { milliseconds: 30, memory: 1e9 }));
  expect(() => evaluate(template, { data: ['a'.repeat(80)] }, evaluator)).toThrow('time limit');
  expect(() => evaluate('{{ 1 }}', {}, evaluator)).toThrow('time limit');
  expect(evaluate('{% if true %}fine{% endif %}')).toBe('fine');
});

test('one budget covers the masks of thousands of cards', () => {
  const evaluator = createEvaluator();
  const mask = (_, n) => evaluator.evaluate('{{ data.number | reveal_last: 4 }}', { data }, [n]);
  expect(new Set(Array.from({ length: 5000 }, mask))).toEqual(new Set(['XXXXXXXXXXXX4242']));
});
