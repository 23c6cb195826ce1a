import { z } from 'zod';
import { ALLOW_LIST_ENTRY } from './destinations.js';

/** The environment variables that say where the vault may connect. */
export const outboundVariables = {
  CLOISTER_ALLOWED_DESTINATIONS: z
    .string()
    .toLowerCase()
    .transform((list) => list.split(',').map((entry) => entry.trim()))
    .refine(
      (entries) => entries.every((entry) => ALLOW_LIST_ENTRY.test(entry)),
      'must list host names, such as api.example.com,*.example.net:8443',
    )
    .default([]),
};
