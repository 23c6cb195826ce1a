import { z } from 'zod';
import { digitText } from '../../platform/index.js';
import { lastFourOf, type TokenType } from './token-type.js';

/** Nine digits, with or without gaps between `groups`. A gap is stored as a dash. */
function taxId(groups: readonly number[]): TokenType<string> {
  const pattern = new RegExp(`^${groups.map((size) => `\\d{${size}}`).join('-?')}$`);
  const shape = groups.map((size) => '0'.repeat(size)).join('-');
  return {
    data: digitText(pattern, `Must be a string of 9 digits, with no dashes or as in ${shape}.`, {
      gaps: 'dots',
      joiner: '-',
    }),
    shown: z.string(),
    container: '/pii/high/',
    fingerprint: "{{ data | remove: '-' }}",
    mask: lastFourOf('data'),
    searchIndexes: ['{{ data }}', "{{ data | replace: '-' }}", '{{ data | last4 }}'],
    spellings(data) {
      const digits = Array.from(data.replaceAll('-', ''));
      return [groups.map((size) => digits.splice(0, size).join('')).join('-')];
    },
  };
}

export const socialSecurityNumber = taxId([3, 2, 4]);
export const employerIdNumber = taxId([2, 7]);
