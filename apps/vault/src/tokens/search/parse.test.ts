import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VaultError } from '../../platform/errors/vault-error.js';
import { parseQuery, QUERY_LIMITS } from './parse.js';
import { ALL_TIME } from './query.js';

const text = (field, value) => ({ kind: 'text', field, value });
const and = (...operands) => ({ kind: 'and', operands });
const or = (...operands) => ({ kind: 'or', operands });
const not = (operand) => ({ kind: 'not', operand });
const [a, b, c] = ['a', 'b', 'c'].map((value) => text('id', value));
const created = (from, to) => ({
  kind: 'time',
  field: 'created_at',
  from: from ? Date.parse(from) : ALL_TIME.from,
  to: to ? Date.parse(to) : ALL_TIME.to,
});

test.each([
  [' ', and()],
  ['id:a AND id:b OR id:c', or(and(a, b), c)],
  ['id:a or id:b and id:c', or(a, and(b, c))],
  ['(id:a OR id:b)AND(id:c)', and(or(a, b), c)],
  ['NOT id:a AND !id:b AND -id:c', and(not(a), not(b), not(c))],
  ['id:a NOT id:b -id:c', and(a, not(b), not(c))],
  ['!(id:a OR NOT !id:b)', not(or(a, b))],
  ['DATA:111-11-1111', text('data', '111-11-1111')],
  ['data:"a AND (b*) \\"c\\""', text('data', 'a AND (b*) "c"')],
  ['data:a\\ b\\*:c!', text('data', 'a b*:c!')],
  ['data:""', text('data', '')],
  ['metadata.a.b\\ c:OR', { kind: 'metadata', key: 'a.b c', value: 'OR' }],
  ['container:/PCI/high/', { kind: 'container', path: '/pci/high/', isPrefix: false }],
  ['container:"/pci/*"', { kind: 'container', path: '/pci/', isPrefix: true }],
  ['created_at:2030-01-31', created('2030-01-31', '2030-02-01')],
  ['created_at:[2030-01-01 TO 2030-01-31]', created('2030-01-01', '2030-02-01')],
  ['created_at:{2030-01-01 TO 2030-01-31}', created('2030-01-02', '2030-01-31')],
  ['created_at:[* TO 2030-01-01T10:00}', created(undefined, '2030-01-01T10:00Z')],
  ['created_at:{"2030-01-01T10:00:00+02:00" TO *]', created('2030-01-01T08:00:00.001Z')],
])('parses %s', (query, expected) => {
  expect(parseQuery(query)).toEqual(expected);
});

const { depth, terms, length } = QUERY_LIMITS;

test.each([
  ['4242', 1, 'Expected a term'],
  ['id:a AND', 9, 'Expected a term'],
  ['()', 2, 'Expected a term'],
  ['id:a OR constructor:b', 9, 'There is no such field'],
  ['metadata.:b', 1, 'There is no such field'],
  ['id: a', 4, 'Expected a value'],
  ['id:😀 id:b', 6, 'Expected AND or OR'],
  ['(id:a id:b)', 7, 'Expected AND, OR'],
  ['id:a OR (id:b', 9, 'This parenthesis is not closed'],
  ['id:a)', 5, 'This parenthesis was never opened'],
  ['data:"a\\"', 6, 'This quote is not closed'],
  ['data:42*', 8, 'Only a container'],
  ['data:[a TO b]', 6, 'Only created_at'],
  ['container:/a/*/b/', 11, 'Expected a container'],
  ['container:/pci', 11, 'Expected a container'],
  ['created_at:[2030-02-30 TO *]', 13, 'Expected a date'],
  ['created_at:[* *]', 15, 'Expected TO'],
  ['created_at:[* TO *', 19, 'Expected ] or }'],
  ['('.repeat(length), depth + 1, 'Parentheses may be nested'],
  ['id:a OR '.repeat(terms) + 'id:a', terms * 8 + 1, 'A query may have at most'],
  ['!'.repeat(length + 1), length + 1, 'A query may be at most'],
])('points at fault %#', (query, position, message) => {
  expect(() => parseQuery(query)).toThrow(`query: At position ${position}: ${message}`);
});

test('any text parses, or is refused with a position in it and none of its content', () => {
  const secret = '4242424242424242';
  const fragment = fc.oneof(
    fc.constantFrom(...'()[]{}"\\:*!- \0\n', ' AND ', ' OR ', 'NOT ', ' TO ', secret, '2030-01-01'),
    fc.constantFrom('data:', 'container:/', 'created_at:', 'metadata.', `id:${secret}`),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  let parsed = 0;
  const property = fc.property(fc.array(fragment, { minLength: 1, maxLength: 12 }), (fragments) => {
    const query = fragments.join('');
    try {
      parseQuery(query);
      parsed++;
    } catch (error) {
      expect(error).toBeInstanceOf(VaultError);
      expect(error.message).not.toContain('4242');
      const position = Number(/^query: At position (\d+): /.exec(error.message)?.[1]);
      expect(position).toBeLessThanOrEqual(query.length + 1);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 5_000 });
  expect(parsed).toBeGreaterThan(100);
});
