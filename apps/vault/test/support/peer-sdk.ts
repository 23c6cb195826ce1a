import { BasisTheoryClient } from '@basis-theory/node-sdk';
import type { Server } from '../../src/platform/http/server.js';

/** Serves the vault on loopback, and gives a maker of Basis Theory's own client for a key. */
export async function serveToPeerSdk(server: Server) {
  const baseUrl = await server.listen({ host: '127.0.0.1', port: 0 });
  return (apiKey?: string) => new BasisTheoryClient({ apiKey, baseUrl, maxRetries: 0 });
}

/** Every item of a list, as the client walks its pages. */
export async function walk<Item>(list: PromiseLike<AsyncIterable<Item>>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of await list) items.push(item);
  return items;
}
