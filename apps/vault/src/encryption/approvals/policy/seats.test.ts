import { expect, it } from 'vitest';
import { isMet, seatsOf } from './seats.js';

const of = (n: number, ...members) => ({
  n,
  members: members.map((it) => (typeof it === 'string' ? { user: it } : { quorum: it })),
});

it.each([
  ['one of two needed', of(2, 'a', 'b', 'c'), 'a', false],
  ['two of three', of(2, 'a', 'b', 'c'), 'ca', true],
  ['a stranger', of(2, 'a', 'b', 'c'), 'ax', false],
  ['the same approval twice', of(2, 'a', 'b'), 'aa', false],
  ['a name listed twice', of(2, 'a', 'a', 'b'), 'a', false],
  ['a name in two branches', of(2, of(1, 'a', 'b'), of(1, 'a', 'c')), 'a', false],
  ['the first seat left to another', of(2, of(1, 'a', 'b'), of(1, 'a', 'c')), 'ab', true],
  ['a chain of moves', of(3, of(1, 'a', 'c'), of(1, 'a', 'b'), of(1, 'b')), 'abc', true],
  ['a branch that is best left unmet', of(1, of(3, 'a', 'b', 'x'), of(2, 'a', 'b')), 'ab', true],
  ['two teams that overlap', of(2, of(2, 'a', 'b'), of(2, 'b', 'c')), 'abc', false],
])('judges %s', (_, quorum, names, expected) => {
  const approvers = [...names].map((user) => ({ user }));
  expect(isMet(quorum, approvers)).toBe(expected);
});

it("passes a quorum's demands down to its users, and to no application", () => {
  const inner = {
    n: 1,
    members: [{ user: 'b' }, { app: 'c' }],
    require_2fa: true,
    require_password: false,
  };
  const seats = seatsOf({ ...of(1, 'a', inner), require_password: true });
  expect(seats.map((it) => [it.needsPassword, it.needs2fa])).toEqual([
    [true, false],
    [true, true],
    [false, false],
  ]);
});
