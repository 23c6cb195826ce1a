import type { SocketConnectOpts } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import pg from 'pg';
import { isSocket, type Host } from '../url/hosts.js';
import type { SslMode, Target } from '../url/target.js';
import { AimedSocket, openSession } from './session.js';

/** Whether each try of a mode is encrypted. The other modes try once, encrypted. */
const TRIES: Partial<Record<SslMode, boolean[]>> = {
  disable: [false],
  allow: [false, true],
  prefer: [true, false],
};

/** The driver gives this error no code. */
export const isTlsDeclined = (error: unknown): boolean =>
  error instanceof Error && error.message.includes('does not support SSL');

/** Whether the system could not look up the host, or connect to it. */
export const isUnreachable = (error: unknown): boolean =>
  error instanceof Error &&
  'syscall' in error &&
  (error.syscall === 'getaddrinfo' || error.syscall === 'connect');

/** Only the server's rules for signing in tell TLS from plain text. */
const isSameEitherWay = (error: unknown) =>
  error instanceof pg.DatabaseError && !error.code?.startsWith('28');

/** One address of a host, and the means to reach it. */
export interface Call {
  host: Host;
  destination: SocketConnectOpts;
  tlsOptions: (host: Host) => Promise<ConnectionOptions>;
  config: pg.ClientConfig;
  /** Destroys the socket. */
  signal: AbortSignal;
  /** Takes the error of a first try, if a second follows. */
  onRetry: (error: unknown) => void;
}

/** Signs in at one address, with TLS or without, in the order of `sslmode`. */
export async function negotiate(target: Target, call: Call): Promise<pg.Client> {
  const { host, signal } = call;
  const tries = isSocket(host) ? [false] : (TRIES[target.sslmode] ?? [true]);

  for (let index = 0; ; index++) {
    const socket = new AimedSocket(call.destination);
    signal.addEventListener('abort', () => socket.destroy());
    try {
      const tls = tries[index] ? await call.tlsOptions(host) : undefined;
      signal.throwIfAborted();
      return await openSession(target, { host, socket, tls }, call.config);
    } catch (error) {
      socket.destroy();
      const isLast = index === tries.length - 1;
      if (isLast || signal.aborted || isUnreachable(error) || isSameEitherWay(error)) throw error;
      if (!isTlsDeclined(error)) call.onRetry(error);
    }
  }
}
