import { z } from 'zod';
import { digitText } from '../../../platform/index.js';

const MIN_PASSWORD_LENGTH = 12;

export const MAX_PASSWORD_LENGTH = 1_024;

export const passwordSchema = z.string().min(1).max(MAX_PASSWORD_LENGTH);

/** Authenticator apps show a code as two groups of three. */
export const totpSchema = digitText(/^\d{6}$/, 'Must be 6 digits.', { gaps: 'dashes' });

export const userRequestSchema = z.strictObject({
  name: z
    .string()
    .trim()
    .regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u, 'Must be 1 to 200 printable characters.'),
});

export const enrolmentSchema = z.strictObject({
  enrolment_code: z.string().trim().max(200),
  password: z
    .string()
    .max(MAX_PASSWORD_LENGTH)
    .min(MIN_PASSWORD_LENGTH, `Must have at least ${MIN_PASSWORD_LENGTH} characters.`),
});

export const confirmationSchema = z.strictObject({ totp: totpSchema });

export type Enrolment = z.output<typeof enrolmentSchema>;
