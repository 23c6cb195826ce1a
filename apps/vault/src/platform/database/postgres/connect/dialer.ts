import { lookup } from 'node:dns/promises';
import type { SocketConnectOpts } from 'node:net';
import { isDeepStrictEqual } from 'node:util';
import type pg from 'pg';
import { codeOf } from '../../../errors/setup-error.js';
import { isSocket, socketPath, type Host } from '../url/hosts.js';
import type { Target } from '../url/target.js';
import { ConnectFailure, type Miss } from './connect-failure.js';
import { FOREVER_MS, withDeadline } from './deadline.js';
import { isUnreachable, negotiate } from './negotiate.js';
import { Unsuitable } from './refusal.js';
import { requireKind } from './server-kind.js';
import { createTlsOptions } from './tls.js';

/** Makes the connections to one target. */
export interface Dialer {
  /** How long it may take to try each host. */
  patienceMs: number;
  /** Gives up when `closing` aborts. It rejects with a `ConnectFailure`. */
  dial(config: pg.ClientConfig, closing: AbortSignal): Promise<pg.Client>;
}

/** As in libpq, a server that refuses the vault ends the search, unless it is starting or stopping. */
const isWorthAnotherHost = (error: unknown) =>
  error instanceof Unsuitable || isUnreachable(error) || codeOf(error) === '57P03';

function timeoutOf({ parameters }: Target, defaultMs: number): number {
  if (parameters.connect_timeout === undefined) return defaultMs;
  const ms = Number(parameters.connect_timeout) * 1000;
  return ms > 0 ? Math.min(ms, FOREVER_MS) : FOREVER_MS;
}

async function destinationsOf(host: Host): Promise<SocketConnectOpts[]> {
  if (isSocket(host)) return [{ path: socketPath(host) }];
  const found = await lookup(host.address ?? host.name, { all: true });
  return found.map(({ address }) => ({ host: address, port: host.port }));
}

export function createDialer(target: Target, defaultTimeoutMs: number): Dialer {
  const { hosts, parameters } = target;
  const { target_session_attrs: attrs = 'any', load_balance_hosts: balance } = parameters;
  const kinds = attrs === 'prefer-standby' ? ['standby', 'any'] : [attrs];
  const timeoutMs = timeoutOf(target, defaultTimeoutMs);
  const tlsOptions = createTlsOptions(target);

  // The last server that took writes comes first. Otherwise each new connection would wait for a
  // host that has gone silent, and a vault could be split between two servers.
  let last: { host: Host; destination: SocketConnectOpts } | undefined;

  function inOrder<Item>(items: Item[], first?: Item): Item[] {
    const rankOf = (item: Item) =>
      isDeepStrictEqual(item, first) ? -1 : balance === 'random' ? Math.random() : 0;
    const ranked = items.map((item) => ({ item, rank: rankOf(item) }));
    return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
  }

  async function dial(config: pg.ClientConfig, closing: AbortSignal): Promise<pg.Client> {
    const misses: Miss[] = [];

    async function tryHost(host: Host, kind: string): Promise<pg.Client | undefined> {
      const place = hosts.length > 1 ? hosts.indexOf(host) + 1 : undefined;
      const onRetry = (error: unknown) => void misses.push({ place, error });
      function onMiss(error: unknown): undefined {
        onRetry(error);
        if (closing.aborted || !isWorthAnotherHost(error)) throw new ConnectFailure(misses);
      }

      const found = await withDeadline(timeoutMs, closing, () => destinationsOf(host)).catch(
        onMiss,
      );
      for (const destination of inOrder(found ?? [], last?.destination)) {
        const client = await withDeadline(timeoutMs, closing, async (signal) => {
          const call = { host, destination, tlsOptions, config, signal, onRetry };
          const client = await negotiate(target, call);
          const takesWrites = await requireKind(client, kind).catch((error: unknown) => {
            void client.end();
            throw error;
          });
          if (takesWrites) last = { host, destination };
          return client;
        }).catch(onMiss);
        if (client) return client;
      }
      return undefined;
    }

    for (const kind of kinds) {
      for (const host of inOrder(hosts, last?.host)) {
        const client = await tryHost(host, kind);
        if (client) return client;
      }
    }
    throw new ConnectFailure(misses);
  }

  return { patienceMs: Math.min(timeoutMs * hosts.length, FOREVER_MS), dial };
}
