import { z } from 'zod';
import { idSchema } from '../policy/policy.js';

const MIN_PASSWORD_LENGTH = 12;

export const passwordSchema = z.string().max(1_024);

/** Authenticator apps show a code as two groups of three. */
export const totpSchema = z
  .string()
  .overwrite((code) => code.normalize('NFKC').replace(/[\s-]/g, ''))
  .regex(/^\d{6}$/, 'Must be 6 digits.');

export const userRequestSchema = z.strictObject({
  name: z
    .string()
    .trim()
    .regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u, 'Must be 1 to 200 printable characters.'),
});

export const enrolmentSchema = z.strictObject({
  enrolment_code: z.string().trim().max(200),
  password: passwordSchema.min(
    MIN_PASSWORD_LENGTH,
    `Must have at least ${MIN_PASSWORD_LENGTH} characters.`,
  ),
});

export const confirmationSchema = z.strictObject({ totp: totpSchema });
export const idParamsSchema = z.object({ id: idSchema });

export type Enrolment = z.output<typeof enrolmentSchema>;
