import { z } from 'zod';
import { ALLOW_LIST_ENTRY } from './destinations.js';
import type { OutboundOptions } from './outbound.js';

const hostList = (isEntry: (entry: string) => boolean, message: string) =>
  z
    .string()
    .toLowerCase()
    .transform((list) => list.split(',').map((entry) => entry.trim()))
    .refine((entries) => entries.every(isEntry), message)
    .default([]);

function isProxyUrl(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return /^https?:$/.test(url?.protocol ?? '') && url?.pathname === '/';
}

/** The environment variables that say where the vault may connect, and how. */
export const outboundVariables = {
  CLOISTER_ALLOWED_DESTINATIONS: hostList(
    (entry) => ALLOW_LIST_ENTRY.test(entry),
    'must list host names, such as api.example.com,*.example.net:8443',
  ),
  CLOISTER_PRIVATE_DESTINATIONS: hostList(
    (entry) => ALLOW_LIST_ENTRY.test(entry) && !entry.startsWith('*'),
    'must list whole host names, such as pl.api.example.com,bank.internal:8443',
  ),
  CLOISTER_HTTPS_PROXY: z
    .string()
    .trim()
    .refine(isProxyUrl, "must be a proxy's URL with no path, such as http://proxy.internal:3128")
    .optional(),
};

export function outboundOf(
  settings: z.output<z.ZodObject<typeof outboundVariables>>,
  allowLoopback: boolean,
): OutboundOptions {
  const { CLOISTER_ALLOWED_DESTINATIONS: open, CLOISTER_PRIVATE_DESTINATIONS: inside } = settings;
  return {
    allowed: [...open, ...inside],
    privateHosts: inside.map((entry) => entry.replace(/:\d+$/, '')),
    proxyUrl: settings.CLOISTER_HTTPS_PROXY,
    allowLoopback,
  };
}
