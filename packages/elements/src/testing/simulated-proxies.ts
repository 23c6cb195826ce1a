import { FrameError, type ProxyAnswer, type ProxyCall } from '@cloister/field';

/** A call that a test has sent through a proxy, with its values in the clear. */
export interface SimulatedProxyCall {
  method: ProxyCall['method'];
  proxyKey: string;
  body: unknown;
}

/** What a simulated destination answers. */
export interface SimulatedProxyReply {
  /** 200 by default. */
  status?: number;
  body: unknown;
  /** As the proxy's `public_response`, such as `['$.id']`. The rest comes as references. */
  publicResponse?: readonly string[];
}

/** Stand-ins for the destinations of pre-configured proxies, by the proxy's key. */
export type SimulatedProxies = Record<
  string,
  (call: SimulatedProxyCall) => SimulatedProxyReply | Promise<SimulatedProxyReply>
>;

/** Answers as the vault would for one of `proxies`, and adds the call to `calls`. */
export async function callSimulatedProxy(
  proxies: SimulatedProxies,
  calls: SimulatedProxyCall[],
  { method, proxy_key: proxyKey, body }: ProxyCall,
): Promise<ProxyAnswer> {
  const destination = Object.hasOwn(proxies, proxyKey) ? proxies[proxyKey] : undefined;
  if (!destination) {
    const message = 'No proxy has this key. Pass it to createTestCloister() under "proxies".';
    throw new FrameError({ code: 'API_ERROR', status: 401, message });
  }
  // As over a network, what is undefined is dropped.
  const call = JSON.parse(JSON.stringify({ method, proxyKey, body })) as SimulatedProxyCall;
  calls.push(call);
  const { status = 200, publicResponse = [], ...reply } = await destination(call);
  const public_paths = publicResponse.map((path) => path.match(/[^$.[\]']+/g) ?? []);
  return { status, body: reply.body, public_paths };
}
