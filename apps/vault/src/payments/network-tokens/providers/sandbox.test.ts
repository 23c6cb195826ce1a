import { readFileSync } from 'node:fs';
import { passesLuhn } from '@cloister/rules';
import { expect, it } from 'vitest';
import { createSandboxProvider } from './sandbox.js';
import { TEST_CARDS } from './test-cards.js';

const sandbox = createSandboxProvider(() => Date.parse('2028-03-31T23:59:59Z'));

const outcomeOf = (number: string, expiration_month = 3) =>
  sandbox.provision({ data: { number, expiration_month, expiration_year: 2028 } }).then(
    ({ data }) => passesLuhn(data.number) && data.number.length === number.length && 'success',
    ({ title }) => title,
  );

it('does with each test card what the manual says', async () => {
  const manual = new URL('../../../../../../docs/reference/network-tokens.md', import.meta.url);
  const documented = readFileSync(manual, 'utf8')
    .split('\n')
    .flatMap((line) => {
      const outcome = /^\| `([A-Z_]+)`/.exec(line)?.[1] ?? 'success';
      return (line.match(/(?<=`)\d{15,16}/g) ?? []).map((number) => [number, outcome]);
    });
  expect(documented).toHaveLength(TEST_CARDS.size);
  for (const [number, outcome] of documented) {
    expect([passesLuhn(number), await outcomeOf(number)], number).toEqual([true, outcome]);
  }
});

it('refuses a card that it does not list, that is too long, or that has expired', async () => {
  expect(await outcomeOf('4111111111111111')).toBe('CARD_NOT_ELIGIBLE');
  expect(await outcomeOf('6205500000000000004')).toBe('CARD_NUMBER_LENGTH_INVALID');
  expect(await outcomeOf('4242424242424242', 2)).toBe('PROVISION_DATA_EXPIRED');
});
