import { passesAbaCheck } from '@cloister/rules';
import { z } from 'zod';
import { digitText } from '../../platform/index.js';
import { lastFourOf, type TokenType } from './token-type.js';

const routingNumber = digitText(/^\d{9}$/, 'Must be a string of 9 digits.', {
  gaps: 'dots',
}).refine(passesAbaCheck, 'Is not a routing number: it fails the ABA check.');

const accountNumber = digitText(/^\d{3,17}$/, 'Must be a string of 3 to 17 digits.', {
  gaps: 'dashes',
});

const bankData = z.strictObject({ routing_number: routingNumber, account_number: accountNumber });

export const bank: TokenType<z.output<typeof bankData>> = {
  data: bankData,
  shown: z
    .object({ routing_number: z.string(), account_number: z.string() })
    .meta({ id: 'BankData' }),
  container: '/bank/high/',
  fingerprint: '{{ data.account_number }}|{{ data.routing_number }}',
  mask: {
    routing_number: '{{ data.routing_number }}',
    account_number: lastFourOf('data.account_number'),
  },
  secret: ({ account_number }) => account_number,
  summarize: ({ routing_number, account_number }) => ({
    bank: { routing_number, account_number_last4: account_number.slice(-4) },
  }),
};

const LONE_NUMBER = { shown: z.string(), fingerprint: '{{ data }}', mask: lastFourOf('data') };

export const usBankAccountNumber: TokenType<string> = {
  ...LONE_NUMBER,
  data: accountNumber,
  container: '/bank/high/',
};

export const usBankRoutingNumber: TokenType<string> = {
  ...LONE_NUMBER,
  data: routingNumber,
  container: '/bank/low/',
};
