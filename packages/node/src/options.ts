/** How a client reaches its vault. */
export interface ClientOptions {
  /** Such as `https://vault.example.com`. If it is undefined, the constructor says so. */
  url: string | undefined;
  /** A private or a management key. */
  apiKey: string | undefined;
  /** How long one try may take, in milliseconds: 80,000 by default. */
  timeoutMs?: number;
  /** How often a call that is safe to repeat is tried again: twice by default. */
  maxRetries?: number;
  /** To use in place of the global one. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** The last argument of every call. */
export interface RequestOptions extends Pick<ClientOptions, 'timeoutMs' | 'maxRetries'> {
  /** Ends the call, with its retries. */
  signal?: AbortSignal;
  /** Makes a repeat of this call, even by another process, give the first one's result. */
  idempotencyKey?: string;
}

/** Await it for the first page, or iterate over it for the items of all pages. */
export type Paged<Page, Item> = Promise<Page> & AsyncIterable<Item>;
