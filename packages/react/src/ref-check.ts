import type { CloisterInstance, ProxyMethod, TokenUpdate } from '@cloister/elements';
import { isPlainObject } from './equality.js';
import { misconfigured } from './misconfigured.js';

/** The SDK refuses a request that is this deep, or contains itself. */
const MOST_LEVELS = 32;

function findUnsetRef(node: unknown, path: readonly string[]): string | undefined {
  const name = path.join('.') || 'The input';
  if (node === null) {
    return `${name} is null. A ref is null until its component is rendered, so read ref.current when you submit. To store no value, leave the key out.`;
  }
  if (!(isPlainObject(node) || Array.isArray(node)) || path.length > MOST_LEVELS) return undefined;
  const entries = Object.entries(node);
  if (entries.length === 1 && entries[0]?.[0] === 'current' && isRefTarget(entries[0][1]))
    return `${name} is a ref object. Pass its .current.`;
  for (const [key, child] of isElement(node) ? [] : entries) {
    const problem = findUnsetRef(child, [...path, key]);
    if (problem) return problem;
  }
  return undefined;
}

const isElement = (node: unknown): boolean => isPlainObject(node) && typeof node.on === 'function';
const isRefTarget = (node: unknown): boolean => node === null || isElement(node);

function refuseUnsetRefs(node: unknown, path: readonly string[]): void {
  const problem = findUnsetRef(node, path);
  if (problem) throw misconfigured(problem);
}

/** Sends a request only if no ref in its `data` is unset. */
function checked<Request extends { data: unknown }, Reply>(
  send: (request: Request) => Promise<Reply>,
): (request: Request) => Promise<Reply> {
  return async (request) => {
    if (isPlainObject(request)) refuseUnsetRefs(request.data, ['data']);
    return send(request);
  };
}

function checkedProxy(send: ProxyMethod): ProxyMethod {
  return async (request) => {
    if (isPlainObject(request)) refuseUnsetRefs(request.body, ['body']);
    return send(request);
  };
}

/** An unset ref is a plain `null` to the SDK, which would store it in place of the user's value. */
export function withRefCheck(cloister: CloisterInstance): CloisterInstance {
  const { tokens, tokenIntents, proxy } = cloister;
  return {
    ...cloister,
    tokens: {
      ...tokens,
      create: checked((request) => tokens.create(request)),
      update: (id, update) => checked((patch: TokenUpdate) => tokens.update(id, patch))(update),
    },
    tokenIntents: { ...tokenIntents, create: checked((request) => tokenIntents.create(request)) },
    proxy: {
      post: checkedProxy(proxy.post),
      put: checkedProxy(proxy.put),
      patch: checkedProxy(proxy.patch),
    },
    async tokenize(input: unknown): Promise<never> {
      refuseUnsetRefs(input, []);
      return cloister.tokenize<never>(input as never);
    },
  };
}
