import {
  ANONYMOUS,
  authorize,
  without,
  type Applications,
  type Audit,
  type Caller,
} from '../../access/index.js';
import {
  patiently,
  UnusableReply,
  VaultError,
  type Database,
  type Message,
  type Outbound,
  type OutboundReply,
} from '../../platform/index.js';
import type { Source, Sources } from '../detokenize/sources.js';
import type { Evaluator } from '../expressions/evaluate.js';
import type { Intents } from '../intents/intents.js';
import type { Tokens } from '../records/tokens.js';
import { readBody } from './bodies/body.js';
import type { ConfiguredProxy } from './configured/proxies.js';
import { identifiersOf, transformsOf } from './configured/schemas.js';
import { fillRequest } from './fill-request.js';
import { replyHeaders } from './headers.js';
import { refuseExpressionsIn, targetOf, type Suffix } from './target.js';
import { maskFilled } from './transforms/mask-filled.js';
import { createPipeline, type PrepareToken, type Pipeline } from './transforms/pipeline.js';

/** One call through the proxy. */
export interface Call {
  /** Absent where a proxy that needs no key is called without one. */
  caller: Caller | undefined;
  /** Absent for an ephemeral proxy. */
  proxy: ConfiguredProxy | undefined;
  destination: string;
  method: string;
  suffix: Suffix;
  request: Message;
  isFromPage?: true;
}

export type Forward = (call: Call) => Promise<OutboundReply>;

export type UseNetworkTokens = (caller: Caller, ids: string[]) => ReturnType<Source>;

interface Dependencies {
  database: Database;
  audit: Audit;
  applications: Applications;
  tokens: Tokens;
  intents: Intents;
  useNetworkTokens: UseNetworkTokens;
  outbound: Outbound;
  newEvaluator: () => Evaluator;
}

/** What the expressions of a pre-configured proxy can read of the request, as it arrived. */
function variablesOf({ proxy, request }: Call): object {
  if (!proxy) return {};
  const body = readBody(request);
  const { headers } = request;
  return { req: body, proxy: { request: { headers, body }, config: proxy.configuration } };
}

/** Fails a call whose destination has answered with `status`, and says so. */
export function withhold(status: number, error: unknown): never {
  if (!(error instanceof VaultError)) throw error;
  throw new UnusableReply(status, `is withheld. ${error.message}`, { fields: error.fields });
}

async function transformReply(
  { pipeline, evaluator }: { pipeline: Pipeline; evaluator: Evaluator },
  { caller, proxy, isFromPage }: Call,
  reply: OutboundReply,
  variables: object,
) {
  const message = { headers: replyHeaders(reply, caller !== undefined), body: reply.body };
  const all = proxy ? transformsOf(proxy, 'response') : [];
  // A refusal has nothing to tokenize, but it may well quote the card.
  const due = [...all.entries()].filter(([, { type }]) => reply.status < 300 || type === 'mask');
  const hide =
    (isFromPage ?? proxy?.mask_filled_values) && maskFilled(evaluator, pipeline.secrets(), reply);
  try {
    const shown = hide ? await patiently(() => hide(message)) : message;
    if (due.length === 0) return shown;
    const scope = { ...variables, res: readBody(message) };
    return await pipeline.run('response', due, scope, () => shown);
  } catch (error) {
    withhold(reply.status, error);
  }
}

export function createForward(dependencies: Dependencies): Forward {
  const { database, audit, applications, tokens, intents, useNetworkTokens, outbound } =
    dependencies;

  const sourcesFor = (caller: Caller): Sources => ({
    token: (ids) => tokens.readMany(caller, 'token:use', ids),
    token_intent: (ids) => intents.use(caller, ids),
    network_token: (ids) => useNetworkTokens(caller, ids),
  });

  /** Settled before anything is sent, as a reply that cannot be tokenized is lost. */
  async function tokenCreatorFor(
    { caller, proxy }: Call,
    evaluator: Evaluator,
  ): Promise<PrepareToken> {
    const lent = proxy?.application;
    const creator = lent ? await applications.find(database.reader, lent.id) : caller;
    function authorized(): Caller {
      if (!creator) throw new VaultError('forbidden', "The proxy's application has been deleted.");
      authorize(creator, 'token:create');
      // With it, anyone who may call the proxy could have guesses encrypted as ids.
      return lent ? without('key:encrypt', creator) : creator;
    }
    if (proxy && identifiersOf(proxy).length > 0) authorized();

    return async (tx, request) => {
      const store = await tokens.prepare({ tx, caller: authorized(), evaluator }, request);
      return async (tx) => {
        const token = await store(tx);
        // A duplicate is an older token, which the application may read and the caller may not.
        return lent ? { id: token.id, type: token.type } : token;
      };
    };
  }

  return async (call) => {
    const { caller, proxy, method, request } = call;
    const backend = call.isFromPage ? undefined : caller;
    if (backend) authorize(backend, 'token:use');
    const field = proxy ? 'destination_url' : 'BT-PROXY-URL';
    const url = targetOf(outbound.parse(call.destination, [field]), call.suffix);
    const listedAs = outbound.admit(url);

    const evaluator = dependencies.newEvaluator();
    const prepareToken = await tokenCreatorFor(call, evaluator);
    const pipeline = createPipeline(database, evaluator, prepareToken, proxy?.configuration ?? {});
    const variables = variablesOf(call);

    // Anyone may call from a page or without a key, so nothing in such a request is evaluated.
    let filled = () => request;
    if (backend && !proxy?.disable_detokenization) {
      refuseExpressionsIn(url);
      filled = await fillRequest(
        request,
        pipeline.substitutionWith(sourcesFor(backend), variables),
      );
    }
    const transforms = proxy ? transformsOf(proxy, 'request') : [];
    const message = await pipeline.run('request', [...transforms.entries()], variables, filled);

    await audit.append(caller ?? ANONYMOUS, {
      entityType: 'proxy',
      entityId: proxy?.id,
      operation: 'use',
      // The operator's words for the host, as its name could hold a value.
      message: `${method} ${listedAs}`,
    });
    const reply = await outbound.send({ ...message, method, url });
    const transformed = await transformReply({ pipeline, evaluator }, call, reply, variables);
    return { ...transformed, status: reply.status };
  };
}
