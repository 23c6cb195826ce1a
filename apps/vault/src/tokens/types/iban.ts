import { ibanCharactersOf, isIban } from '@cloister/rules';
import { z } from 'zod';
import type { TokenType } from './token-type.js';

const SHAPE = 'Must be an IBAN as a string, such as "DE89 3704 0044 0532 0130 00".';

/** Letters and digits, with the gaps of print and perhaps a label. Anything else is a mistake. */
const WRITTEN = /^(?:\s*IBAN\s*:)?[A-Za-z\p{Nd}\s.\p{Pd}\p{Cf}]*$/iu;

export const iban: TokenType<string> = {
  data: z
    .string(SHAPE)
    .max(100, SHAPE)
    .refine((text) => WRITTEN.test(text.normalize('NFKC')), SHAPE)
    .transform((text) => ibanCharactersOf(text).replace(/^IBAN/, ''))
    .refine(
      isIban,
      "Is not an IBAN: it has an unknown country, or fails that country's length or the check digits.",
    ),
  shown: z.string(),
  container: '/bank/high/',
  fingerprint: '{{ data }}',
  mask: '{{ data | reveal: 2, 4 }}',
  summarize: (number) => ({ iban: { country: number.slice(0, 2), last4: number.slice(-4) } }),
};
