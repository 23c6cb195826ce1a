/**
 * The centre lines of the letters that the marks need. Most are 4 units wide. Capitals start at
 * y = 0, small letters at 2, and both stand on 6. Only commands that take absolute x y pairs may
 * appear, since `word` moves and scales each pair.
 */
export const ALPHABET: Readonly<Record<string, string>> = {
  A: 'M0 6L2 0L4 6M1 4.4L3 4.4',
  B: 'M0 3L2 3C4.6 3 4.6 6 2 6L0 6L0 0L2 0C4 0 4 3 2 3',
  C: 'M4 0L3 0Q0 0 0 3Q0 6 3 6L4 6',
  D: 'M0 0L1 0Q4 0 4 3Q4 6 1 6L0 6Z',
  E: 'M3 0L0 0L0 6L3 6M0 3L3 3',
  H: 'M0 0L0 6M4 0L4 6M0 3L4 3',
  I: 'M0 0L0 6',
  J: 'M4 0L4 4Q4 6 2 6L0 6',
  M: 'M0 6L0 0L2.5 5L5 0L5 6',
  N: 'M0 6L0 0L4 6L4 0',
  P: 'M0 6L0 0L2 0C4.6 0 4.6 3 2 3L0 3',
  R: 'M0 6L0 0L2 0C4.6 0 4.6 3 2 3L0 3M2 3L4 6',
  S: 'M3.6 0L2 0Q0 0 0 1.5C0 3 4 3 4 4.5Q4 6 2 6L0 6',
  U: 'M0 0L0 4Q0 6 2 6Q4 6 4 4L4 0',
  V: 'M0 0L2 6L4 0',
  X: 'M0 0L4 6M4 0L0 6',
  a: 'M1 2L2 2Q4 2 4 3L4 6L2 6C-.6 6 -.6 4 2 4L4 4',
  c: 'M3 2L2 2Q0 2 0 4Q0 6 2 6L3 6',
  d: 'M4 0L4 6L2 6Q0 6 0 4Q0 2 2 2L4 2',
  e: 'M0 4L4 4Q4 2 2 2Q0 2 0 4Q0 6 2 6L3 6',
  i: 'M0 0L0 .1M0 2L0 6',
  j: 'M0 0L0 .1M0 2L0 7Q0 8 -1 8',
  l: 'M0 0L0 6',
  n: 'M0 6L0 2L2 2Q4 2 4 3.5L4 6',
  o: 'M2 2Q4 2 4 4Q4 6 2 6Q0 6 0 4Q0 2 2 2Z',
  p: 'M0 8L0 2L2 2Q4 2 4 4Q4 6 2 6L0 6',
  r: 'M0 2L0 6M0 4Q0 2 2 2',
  t: 'M0 .5L0 5Q0 6 2 6M0 2L2 2',
  u: 'M0 2L0 4.5Q0 6 2 6L4 6L4 2',
  v: 'M0 2L2 6L4 2',
  y: 'M0 2L2 6M4 2L1.5 7.4Q1.2 8 .4 8',
};
