import { INPUT_KINDS } from '@cloister/rules';
import { z } from 'zod';
import { authorizeType, NotAllowed, type Caller } from '../../access/index.js';
import { stringifyJson, VaultError } from '../../platform/index.js';
import type { Evaluator } from '../expressions/evaluate.js';
import { stepsOf } from '../expressions/json-path.js';
import { readBody } from './bodies/body.js';
import type { ConfiguredProxy, Proxies } from './configured/proxies.js';
import { withhold, type Forward } from './forward.js';
import { publicPathsOf, replyForPage } from './page-reply.js';

const MAX_ELEMENTS = 1000;

export const pageCallSchema = z.strictObject({
  method: z.enum(['POST', 'PUT', 'PATCH']),
  proxy_key: z.string(),
  body: z.unknown(),
  elements: z
    .array(
      z.strictObject({ path: z.array(z.union([z.string(), z.int()])), type: z.enum(INPUT_KINDS) }),
    )
    .max(MAX_ELEMENTS)
    .describe("Where in the body the elements' values stand."),
});

type PageCall = z.output<typeof pageCallSchema>;

/** The destination's answer. The coordinator shows the page only the parts at `public_paths`. */
export interface PageAnswer {
  status: number;
  body: unknown;
  public_paths: string[][];
}

export type SendFromPage = (caller: Caller, call: PageCall) => Promise<PageAnswer>;

function requireOpenToPages({ allowed_proxies = [] }: Caller, proxy: ConfiguredProxy): void {
  if (!allowed_proxies.includes(proxy.id)) {
    throw new NotAllowed(
      `A page may use only the proxies in its application's allowed_proxies. Add the id ${proxy.id} there.`,
      { allowed_proxies: [...allowed_proxies, proxy.id] },
    );
  }
  if (proxy.require_auth) return;
  throw new VaultError(
    'forbidden',
    'This proxy has require_auth false, so with its key a page could pick any path and header. Set it to true.',
  );
}

function requirePlacesAllowed({ allowed_elements }: ConfiguredProxy, { elements }: PageCall): void {
  if (!allowed_elements) return;
  const placeOf = (type: string, steps: readonly (string | number)[] = []) =>
    JSON.stringify([type, ...steps.map(String)]);
  const allowed = new Set(
    Object.entries(allowed_elements).map(([path, type]) => placeOf(type, stepsOf(path))),
  );
  const stray = elements.find(({ type, path }) => !allowed.has(placeOf(type, path)));
  if (!stray) return;
  const message = `The proxy's allowed_elements has no ${stray.type} at this place.`;
  throw new VaultError('forbidden', message, { [['body', ...stray.path].join('.')]: [message] });
}

/** Sends what the coordinator has filled in to a proxy's own destination, and to no path below it. */
export function createSendFromPage(
  proxies: Proxies,
  forward: Forward,
  newEvaluator: () => Evaluator,
): SendFromPage {
  return async (caller, call) => {
    authorizeType(caller, 'public');
    const proxy = await proxies.findByKey(call.proxy_key);
    if (!proxy) throw new VaultError('unauthenticated', 'No proxy has this key.');
    requireOpenToPages(caller, proxy);
    requirePlacesAllowed(proxy, call);

    const reply = await forward({
      caller,
      proxy,
      destination: proxy.destination_url,
      method: call.method,
      suffix: { path: '', query: '' },
      request: {
        headers: { 'content-type': 'application/json', accept: 'application/json' },
        body: Buffer.from(stringifyJson(call.body)),
      },
      isFromPage: true,
    });
    const { status } = reply;
    const body = await replyForPage(newEvaluator(), proxy, call, readBody(reply)).catch(
      (error: unknown) => withhold(status, error),
    );
    return { status, body, public_paths: publicPathsOf(proxy) };
  };
}
