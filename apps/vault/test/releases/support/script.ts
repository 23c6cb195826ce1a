import { expect } from 'vitest';
import { emit } from '../../../src/webhooks/test-support/setup.js';
import type { openVault, startVault } from '../../support/harness.js';

/** The host that a fixture's proxies and webhooks may name. Nothing connects to it. */
export const PROCESSOR = 'processor.example.com';

export interface Request {
  /** Such as `GET /tokens`. */
  line: string;
  headers: Record<string, string>;
  body?: unknown;
}

export interface Reply {
  status: number;
  /** Left out of a refusal, whose words may change. */
  body?: unknown;
}

export async function send(
  { inject }: Awaited<ReturnType<typeof openVault>>,
  { line, headers, body }: Request,
) {
  const [method, url] = line.split(' ');
  const reply = await inject({ method, url, headers, body });
  const isJson = reply.headers['content-type']?.includes('json') && reply.body !== '';
  return { status: reply.statusCode, body: isJson ? reply.json() : reply.body };
}

const SUCCESS = expect.toBeOneOf([200, 201, 204]);

/** What the steps work with, and the reads that they have asked for. */
export function createScript(vault: Awaited<ReturnType<typeof startVault>>, cutoff: string) {
  const planned: { request: Request; outline: Reply }[] = [];

  const caller = (headers: Request['headers']) => ({
    with: (more: Request['headers']) => caller({ ...headers, ...more }),

    /** Sends a request now, and gives the body of its reply. */
    async write(line: string, body?: unknown, status: unknown = SUCCESS) {
      const reply = await send(vault, { line, headers, body });
      expect(reply.status, `${line}: ${JSON.stringify(reply.body)}`).toEqual(status);
      return reply.body;
    },

    /**
     * Plans a request for after the last step. Its whole reply is recorded, so it may hold nothing
     * random. `outline` is a part of that reply, which keeps a wrong one from being recorded.
     */
    reads(line: string, outline: unknown, body?: unknown) {
      planned.push({
        request: { line, headers, body },
        outline: { status: SUCCESS, body: outline },
      });
    },

    isRefused(line: string, status: number) {
      planned.push({ request: { line, headers }, outline: { status } });
    },
  });

  const as = (key: string) => caller({ 'bt-api-key': key });
  const script = {
    as,
    page: as(vault.page.key),
    backend: as(vault.backend.key),
    revealer: as(vault.revealer.key),
    manager: as(vault.manager.key),
    emit: (event: object) => emit(vault, event),
    /** What the operator changes through the command, and not the API. */
    binStore: vault.binStore,
    /** A time after every write, and before every read. */
    cutoff,
  };
  return { script, planned };
}

export type Script = ReturnType<typeof createScript>['script'];
