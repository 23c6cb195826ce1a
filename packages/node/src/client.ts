import { methodOf, toJson, type OperationId } from './call.js';
import { invalidArgument } from './error.js';
import { writtenJson } from './expression.js';
import type { Operations } from './generated/operations.js';
import type { CreateTokenRequest, Token } from './generated/types.js';
import type { ClientOptions, RequestOptions } from './options.js';
import { sendThroughProxy, type ProxyRequest } from './proxy.js';
import { RESOURCES } from './resources.js';
import { authorizationOf, type RevealRequest } from './reveal.js';
import { createTransport } from './transport.js';

type Methods<Names> = { readonly [Name in keyof Names]: Operations[Names[Name] & OperationId] };
type Resources = { readonly [Name in keyof typeof RESOURCES]: Methods<(typeof RESOURCES)[Name]> };

interface Helpers {
  readonly tokens: {
    /** Create a token of a type. */
    create<Type extends Token['type']>(
      request: CreateTokenRequest & { type: Type },
      options?: RequestOptions,
    ): Promise<Token & { type: Type }>;
    /** Gives `json` with the value of each `expression` in its place. Strings stay as they are. */
    detokenize(json: unknown, options?: RequestOptions): Promise<unknown>;
  };
  readonly sessions: {
    /** Lets a page's session show these tokens inside its elements, and no others. */
    authorizeReveal(request: RevealRequest, options?: RequestOptions): Promise<void>;
  };
  readonly proxy: {
    /** Sends a request with token data in it. It resolves to the reply, whatever its status. */
    send(
      request: ProxyRequest,
      options?: Omit<RequestOptions, 'idempotencyKey'>,
    ): Promise<Response>;
  };
}

/** A vault's API, by resource. */
export type CloisterClient = Helpers & Resources;

const mapValues = <From, To>(from: Record<string, From>, change: (value: From) => To) =>
  Object.fromEntries(Object.entries(from).map(([name, value]) => [name, change(value)]));

function membersOf(options: ClientOptions | undefined): CloisterClient {
  if (!options) throw invalidArgument('A client needs { url, apiKey }.');
  const transport = createTransport(options);
  const resources = mapValues<Record<string, OperationId>, object>(RESOURCES, (names) =>
    mapValues(names, (id) => methodOf(transport, id)),
  ) as Resources;
  const { tokens, sessions } = resources;
  const detokenize = methodOf(transport, 'detokenize');

  return {
    ...resources,
    tokens: {
      ...(tokens as CloisterClient['tokens']),
      detokenize: async (json, more) =>
        detokenize(JSON.parse(toJson(json ?? null, (it) => writtenJson(it, false))), more),
    },
    sessions: {
      ...sessions,
      async authorizeReveal(request, more) {
        await sessions.authorize(authorizationOf(request), more);
      },
    },
    proxy: { send: (request, more) => sendThroughProxy(transport, request, more) },
  };
}

/** A client of one vault, with one key. It belongs on a server. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Its members come from a table.
export const CloisterClient = class CloisterClient {
  constructor(options: ClientOptions) {
    Object.assign(this, membersOf(options));
  }
} as new (options: ClientOptions) => CloisterClient;
