import { z } from 'zod';
import { bank, usBankAccountNumber, usBankRoutingNumber } from './bank.js';
import { card, cardNumber, networkToken } from './card.js';
import { iban } from './iban.js';
import { employerIdNumber, socialSecurityNumber } from './tax-id.js';
import type { TokenType } from './token-type.js';

const token: TokenType = {
  data: z.unknown(),
  shown: z.unknown(),
  container: '/general/high/',
  fingerprint: '{{ data | stringify }}',
};

const definitions = {
  token,
  card,
  network_token: networkToken,
  card_number: cardNumber,
  bank,
  iban,
  us_bank_account_number: usBankAccountNumber,
  us_bank_routing_number: usBankRoutingNumber,
  social_security_number: socialSecurityNumber,
  employer_id_number: employerIdNumber,
};

export type TokenTypeName = keyof typeof definitions;

/** Every type of token. A new type needs a definition here and nothing else. */
export const TOKEN_TYPES: Readonly<Record<TokenTypeName, TokenType>> = definitions;

export const TOKEN_TYPE_NAMES = Object.keys(definitions) as TokenTypeName[];
