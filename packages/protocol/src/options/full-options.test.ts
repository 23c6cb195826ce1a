import { VISA } from '@cloister/rules';
import { expect, test } from 'vitest';
import { FULL_OPTIONS } from './full-options.js';
import { checkOptions } from './option-table.js';
import { LEFT_TO_THE_FRAME } from './page-options.js';
import { PLAIN_OPTIONS } from './plain-options.js';

test.each([
  ['cardTypes', [VISA], true],
  ['cardTypes', [], false],
  ['cardTypes', [{ ...VISA, patterns: [424242424] }], false],
  ['cardTypes', [{ ...VISA, patterns: [[4, 42424242]] }], false],
  ['cardTypes', [{ ...VISA, lengths: [11] }], false],
  ['binLookup', false, true],
  ['binLookup', { enabled: undefined, debounceMs: 0 }, true],
  ['binLookup', 'true', false],
  ['binLookup', null, false],
  ['binLookup', { debounceMs: -1 }, false],
  ['binLookup', { debounce: 100 }, false],
  ['binLookup', { constructor: 1 }, false],
  ['coBadge', {}, true],
  ['coBadge', { mode: 'manual', preferredNetworks: ['dankort'] }, true],
  ['coBadge', true, false],
  ['coBadge', { mode: 'user' }, false],
  ['coBadge', { preferredNetworks: 'dankort' }, false],
])('%s of %j is accepted: %s', (name, value, isAccepted) => {
  const { problem } = checkOptions(FULL_OPTIONS, 'cardNumber', { [name]: value });
  expect(problem).toEqual(isAccepted ? undefined : expect.stringContaining(`"${name}" must be`));
});

test('no table of a frame leaves an option unchecked', () => {
  const rules = [PLAIN_OPTIONS, FULL_OPTIONS].flatMap((table) => Object.values(table));
  expect(rules.map(({ check }) => check)).not.toContain(LEFT_TO_THE_FRAME);
});
