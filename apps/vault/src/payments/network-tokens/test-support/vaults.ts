import { LOOPBACK, startDestination } from '../../../../test/support/destination.js';
import { CARD } from '../../../../test/support/fixtures.js';
import { startVault } from '../../../../test/support/harness.js';

export const ELIGIBLE = { ...CARD, number: '4000000000000002' };
const ACTOR = { id: 'payments', type: 'private' };

type Options = Parameters<typeof startVault>[0];

/** A vault on the sandbox provider, unless `options` name another. */
export async function startNetworkVault(options: Options = {}) {
  const vault = await startVault({
    outbound: LOOPBACK,
    networkTokens: { name: 'sandbox' },
    ...options,
  });
  const { backend, network, database } = vault;

  async function saveCard(data = {}, more = {}): Promise<string> {
    const request = { type: 'card', data: { ...ELIGIBLE, ...data }, ...more };
    return (await backend.post('/tokens', request)).json().id;
  }

  return {
    ...vault,
    saveCard,
    /** Provisions for `request`, or else for a new card token. Adds the network token's `path`. */
    async provision(request?: object) {
      const reply = await backend.post(
        '/network-tokens',
        request ?? { token_id: await saveCard() },
      );
      if (reply.statusCode !== 201) throw new Error(reply.body);
      return { ...reply.json(), path: `/network-tokens/${reply.json().id}` };
    },
    credentialFor: (card: string | { tokenIntentId: string }, needsCryptogram = true) =>
      network.findCredential(
        typeof card === 'string' ? { tokenId: card } : card,
        { needsCryptogram },
        ACTOR,
      ),
    async logged(column: 'entity_id' | 'operation', value: string) {
      const entries = database.reader.selectFrom('audit_log').selectAll();
      return entries.where(column, '=', value).orderBy('id').execute();
    },
  };
}

export const remoteAt = (url: string, key = 'key_of_the_provider') =>
  ({ name: 'remote', url: new URL(url), key }) as const;

export const PROVISIONED = {
  id: 'nt-1',
  data: { number: '4111111111111111', expiration_month: 6, expiration_year: 2032 },
  status: 'active',
};

type Answer = [status: number, body?: unknown];

/** A vault whose provider gives the `answers` that a test sets, by method and path. */
export async function startScripted(patienceMs = 60_000) {
  const answers: Record<string, Answer | Promise<Answer>> = {
    'POST /v1/network-tokens': [201, PROVISIONED],
    'POST /v1/network-tokens/nt-1/cryptogram': [200, { cryptogram: 'AAAA', eci: '05' }],
    'PUT /v1/network-tokens/nt-1/suspend': [200, {}],
    'DELETE /v1/network-tokens/nt-1': [204],
  };
  const { url, received } = await startDestination(async (response) => {
    const [status, body] = (await answers[`${response.req.method} ${response.req.url}`]) ?? [405];
    response.writeHead(status).end(JSON.stringify(body));
  });
  const networkTokens = { ...remoteAt(`${url}/v1/`), patienceMs };
  const vault = await startNetworkVault({ networkTokens });

  return {
    ...vault,
    networkTokens,
    answers,
    received,
    calls: (ending: RegExp) => received.filter(({ line }) => ending.test(line)).length,
    /** Keeps provisioning waiting until the result is called. */
    holdProvisioning() {
      let answer!: (answer: Answer) => void;
      answers['POST /v1/network-tokens'] = new Promise((resolve) => (answer = resolve));
      return () => answer([201, PROVISIONED]);
    },
  };
}
