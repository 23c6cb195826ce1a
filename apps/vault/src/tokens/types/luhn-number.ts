import { passesLuhn } from '@cloister/rules';
import type { z } from 'zod';
import { digitText } from '../../platform/index.js';

export function luhnNumber(shortest: number): z.ZodType<string> {
  return digitText(
    new RegExp(`^\\d{${shortest},19}$`),
    `Must be a string of ${shortest} to 19 digits.`,
    { gaps: 'dots' },
  ).refine(passesLuhn, 'Is not a card number: it fails the Luhn check.');
}
