import fc from 'fast-check';
import type { Grants } from '../../../access/callers/caller.js';
import { TRANSFORMS } from '../../../access/permissions/rules.js';
import type { Query } from '../query.js';

// Few values, so that queries often match, and each a near miss of another.

export const WORDS = [
  'ada',
  'ADA',
  'ada l',
  'straße',
  'STRASSE',
  'é',
  "'; --",
  '%',
  'a"b\\',
  'a\0b',
];
export const CONTAINERS = ['/', '/a/', '/a/b/', '/ab/', '/a_/', '/a-/', '/b/a/'];
export const KEYS = ['user', 'USER', 'a.b', 'a b:c'];

const oneOf = <Value>(values: readonly Value[]) => fc.constantFrom(...values);

/** Queries over the given ids, types, fingerprints and actors, and times. */
export function queries(values: Record<string, string[]>, times: number[]): fc.Arbitrary<Query> {
  const kind = fc.constant;
  const texts = Object.entries({ ...values, data: WORDS }).map(([field, known]) =>
    fc.record({
      kind: kind('text'),
      field: kind(field),
      value: oneOf([...known, ...known.map((it) => it.toUpperCase()), 'a\0b', '\ud800']),
    }),
  );
  const term = fc.oneof(
    ...texts,
    fc.record({ kind: kind('text'), field: kind('data'), value: oneOf(WORDS) }),
    fc.record({ kind: kind('metadata'), key: oneOf(KEYS), value: oneOf(WORDS) }),
    fc.record({ kind: kind('container'), path: oneOf(CONTAINERS), isPrefix: fc.boolean() }),
    fc.record({ kind: kind('container'), path: oneOf(['', '/a', '/a_']), isPrefix: kind(true) }),
    fc.record({
      kind: kind('time'),
      field: oneOf(['created_at', 'modified_at']),
      from: oneOf(times),
      to: oneOf(times),
    }),
  );
  return fc.letrec((tie) => ({
    query: fc.oneof(
      { maxDepth: 4 },
      term,
      fc.record({ kind: kind('not'), operand: tie('query') }),
      fc.record({
        kind: oneOf(['and', 'or']),
        operands: fc.array(tie('query'), { minLength: 2, maxLength: 3 }),
      }),
    ),
  })).query as fc.Arbitrary<Query>;
}

/** Plain permissions or overlapping rules, at times under a ceiling. */
export function grants(ids: string[]): fc.Arbitrary<Grants> {
  const operator = oneOf(['equals', 'starts_with']);
  const condition = fc.oneof(
    fc.record({ attribute: fc.constant('id'), operator, value: oneOf([...ids, 'Al', 'al', '\0']) }),
    fc.record({
      attribute: fc.constant('container'),
      operator,
      value: oneOf([...CONTAINERS, '/a', ',', '%']),
    }),
  );
  const effect = {
    priority: fc.integer({ min: 1, max: 1_000 }),
    transform: oneOf([...TRANSFORMS, 'reveal']),
    permissions: oneOf([['token:search'], ['token:read', 'token:search'], ['token:read']]),
  };
  const rule = fc.oneof(
    { weight: 3, arbitrary: fc.record({ ...effect, container: oneOf(CONTAINERS) }) },
    fc.record({ ...effect, conditions: fc.array(condition, { minLength: 1, maxLength: 2 }) }),
  );
  const own = fc.oneof(fc.constant({ permissions: ['token:search'], rules: [] }), {
    weight: 6,
    arbitrary: fc.record({
      permissions: fc.constant([]),
      rules: fc.array(rule, { minLength: 2, maxLength: 6 }),
    }),
  });
  const capped = fc.tuple(own, own).map(([it, ceiling]) => ({ ...it, ceiling }));
  return fc.oneof({ weight: 4, arbitrary: own }, capped) as fc.Arbitrary<Grants>;
}

const escaped = (text: string) => text.replace(/[\s():"\\]/g, '\\$&');
const iso = (time: number) => new Date(time).toISOString();

/** Writes a query as text, with only the parentheses that precedence needs. */
export function print(query: Query): string {
  const group = (it: Query, bare: string[]) =>
    'operands' in it && !bare.includes(it.kind) ? `(${print(it)})` : print(it);
  switch (query.kind) {
    case 'text':
      return `${query.field}:"${escaped(query.value)}"`;
    case 'metadata':
      return `metadata.${escaped(query.key)}:${escaped(query.value)}`;
    case 'container':
      return `container:${query.path}${query.isPrefix ? '*' : ''}`;
    case 'time':
      return `${query.field}:[${iso(query.from)} TO ${iso(query.to)}}`;
    case 'not':
      return `!${group(query.operand, [])}`;
    case 'and':
      return query.operands.map((it) => group(it, ['and'])).join(' AND ');
    case 'or':
      return query.operands.map(print).join(' OR ');
  }
}
