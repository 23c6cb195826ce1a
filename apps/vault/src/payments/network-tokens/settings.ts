import { z } from 'zod';
import { flawOf, SetupError } from '../../platform/index.js';
import type { RemoteSettings } from './providers/remote.js';

export type ProviderSettings = RemoteSettings | { name: 'sandbox' };

/** The environment variables that choose the provider of network tokens. */
export const networkTokenVariables = {
  CLOISTER_NETWORK_TOKEN_PROVIDER: z
    .enum(['remote', 'sandbox', 'none'], 'must be remote, sandbox or none')
    .optional(),
  CLOISTER_NETWORK_TOKEN_URL: z.string().trim().optional(),
  CLOISTER_NETWORK_TOKEN_KEY: z
    .string()
    .trim()
    .regex(/^[!-~]+$/, 'must be an API key, with no spaces')
    .optional(),
};

type Variables = z.output<z.ZodObject<typeof networkTokenVariables>>;

/** The provider that the operator chose, if any. `command` decides what may be simulated. */
export function providerOf(
  variables: Variables,
  command: 'dev' | 'serve',
): ProviderSettings | undefined {
  const { CLOISTER_NETWORK_TOKEN_URL: text, CLOISTER_NETWORK_TOKEN_KEY: key } = variables;
  const isDev = command === 'dev';
  const implied = (text ?? key) ? 'remote' : isDev ? 'sandbox' : 'none';
  const name = variables.CLOISTER_NETWORK_TOKEN_PROVIDER ?? implied;

  if (name === 'none') return undefined;
  if (name === 'sandbox') {
    if (isDev) return { name };
    throw new SetupError(
      'The sandbox provider of network tokens is a simulation, for "cloister dev" only. Set CLOISTER_NETWORK_TOKEN_PROVIDER to remote or none.',
    );
  }
  if (!text || !key) {
    throw new SetupError(
      'The remote provider of network tokens needs CLOISTER_NETWORK_TOKEN_URL and CLOISTER_NETWORK_TOKEN_KEY.',
    );
  }
  const flaw = flawOf(URL.canParse(text) ? new URL(text) : null, {
    allowed: [],
    allowLoopback: isDev,
  });
  if (flaw) throw new SetupError(`CLOISTER_NETWORK_TOKEN_URL: ${flaw}`);
  return { name, url: new URL(text), key };
}
