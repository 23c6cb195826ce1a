import { z } from 'zod';

export const userSchema = z
  .object({
    user_id: z.string(),
    name: z.string(),
    created_at: z.string(),
    enrolled_at: z.string().nullable(),
    has_2fa: z.boolean(),
  })
  .meta({ id: 'User', description: 'A person who may approve requests.' });

export const invitedUserSchema = userSchema
  .extend({ enrolment_code: z.string() })
  .meta({ id: 'InvitedUser' });
export const enrolledUserSchema = userSchema
  .extend({ totp_uri: z.string() })
  .meta({ id: 'EnrolledUser' });

export const signedInSchema = z
  .object({
    token_type: z.literal('Bearer'),
    access_token: z.string(),
    expires_in: z.int(),
    entity_id: z.string(),
  })
  .meta({ id: 'UserSession' });

export type UserInfo = z.output<typeof userSchema>;
export type SignedIn = z.output<typeof signedInSchema>;
