import type { TokenData } from './tokens.js';

/** A call through a pre-configured proxy. */
export interface ProxyRequest {
  /** The proxy's key. Its id must be in the application's `allowed_proxies`. */
  proxyKey: string;
  /** Sent as JSON, with each element's value in its place. */
  body: TokenData;
}

/** A destination's reply. What the proxy lists in `public_response` is plain, and the rest references. */
export type ProxyData = Readonly<Record<string, unknown>>;

/** What a proxy's destination answered. */
export interface ProxyReply<Data = ProxyData> {
  status: number;
  data: Data;
}

/** `Data` describes the reply: a public path by its own type, and any other as a `DataReference`. */
export type ProxyMethod = <Data = ProxyData>(request: ProxyRequest) => Promise<ProxyReply<Data>>;
