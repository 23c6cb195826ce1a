import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Server } from './server.js';

const SWEEP_INTERVAL_MS = 50;

export interface ShutdownTimes {
  /** How long to go on taking requests, while a load balancer learns that the vault is not ready. */
  drainMs: number;
  /** How long the requests that are then in flight may take. */
  graceMs: number;
}

export interface Shutdown {
  hasBegun: () => boolean;
  /** Resolves once `server` has closed. */
  run: (times: ShutdownTimes) => Promise<void>;
}

/** Prepares to close `server` without cutting a request short, or waiting for idle clients. */
export function createShutdown(server: Server): Shutdown {
  let hasBegun = false;
  const sockets = new Set<Socket>();

  server.server.on('connection', (socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  // Moves clients that keep their connection on to another vault.
  server.addHook('onRequest', (_request, reply, done) => {
    if (hasBegun) reply.header('connection', 'close');
    done();
  });

  function closeIdle(): void {
    server.server.closeIdleConnections();
    // Node counts a connection as busy until its first request, and browsers open spare ones.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  return {
    hasBegun: () => hasBegun,
    async run({ drainMs, graceMs }) {
      hasBegun = true;
      if (server.server.listening) await sleep(drainMs);
      const sweep = setInterval(closeIdle, SWEEP_INTERVAL_MS);
      const deadline = setTimeout(() => server.server.closeAllConnections(), graceMs);
      try {
        await server.close();
      } finally {
        clearInterval(sweep);
        clearTimeout(deadline);
      }
    },
  };
}
