import { z } from 'zod';
import { isProxyRange } from './client.js';

/** The environment variables that set rate limits. */
export const rateLimitVariables = {
  CLOISTER_RATE_LIMIT: z
    .string()
    .regex(/^\d{1,9}$/, 'must be a number of requests a minute, or 0 for no limit')
    .transform(Number)
    .default(50),
  CLOISTER_TRUSTED_PROXIES: z
    .string()
    .transform((list) => list.split(',').map((range) => range.trim()))
    .refine(
      (ranges) => ranges.every(isProxyRange),
      'must list addresses or ranges, such as 127.0.0.1,10.0.0.0/8',
    )
    .default([]),
};
