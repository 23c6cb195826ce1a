import { BASIS_THEORY_CASES } from './basis-theory-cases.js';
import { CASES } from './cases.js';
import { NETWORK_CASES } from './network-cases.js';
import { PERSONAL_CASES } from './personal-cases.js';
import { REVEAL_CASES } from './reveal-cases.js';

/** What real frames and the test kit must do alike. */
export const ALL_CASES = [
  ...CASES,
  ...NETWORK_CASES,
  ...REVEAL_CASES,
  ...PERSONAL_CASES,
  ...BASIS_THEORY_CASES,
];
