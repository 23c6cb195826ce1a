import { expect, test } from 'vitest';
import type { TextOptions } from '../input/text.js';
import { findPatternProblem } from './pattern-options.js';

test.each<[string, TextOptions]>([
  ['no patterns', {}],
  ['ordinary ones', { mask: ['(', /\d/, ')'], validation: /^\(\d\)$/, transform: /[()-]/ }],
  ['a transform that is slow only under flags it loses', { transform: /^(a|A)*$/i }],
  ['a mask literal that reads like a slow pattern', { mask: ['(a?|b?){40}c'] }],
])('accepts %s', (_, options) => {
  expect(findPatternProblem(options)).toBeUndefined();
});

test.each<[TextOptions, string]>([
  [{ validation: /(a+)+$/ }, 'Option "validation" is open to catastrophic backtracking'],
  [{ validation: /^(a|A)*$/i }, 'Option "validation" is open to catastrophic backtracking'],
  [{ validation: /a{99999}/ }, 'Option "validation" is too complex to check'],
  [{ transform: /(a+)+$/ }, 'Option "transform" is open to catastrophic backtracking'],
  [{ transform: [/(a+)+$/, '-'] }, 'Option "transform" is open to catastrophic backtracking'],
  [{ transform: [new RegExp('^(\\p{L}|a)*$')] }, 'Option "transform" is open to catastrophic'],
  [{ transform: /a{/ }, 'Option "transform" is not a valid pattern under the flags "gu".'],
  [{ mask: ['(', /\d/, /(a?|b?){40}c/] }, 'Option "mask[2]" is open to catastrophic backtracking'],
])('refuses %o', (options, message) => {
  expect(findPatternProblem(options)).toContain(message);
});
