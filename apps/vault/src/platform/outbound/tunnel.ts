import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { Socket } from 'node:net';
import { unescape } from 'node:querystring';
import { VaultError } from '../errors/vault-error.js';

/** Has the proxy at `proxyUrl` open a connection to `authority`, which is a host and its port. */
export function openTunnel(
  proxyUrl: string,
  authority: string,
  timeoutMs: number,
): Promise<Socket> {
  const { origin, protocol, username, password } = new URL(proxyUrl);
  const credentials = Buffer.from(unescape(`${username}:${password}`)).toString('base64');
  const headers = {
    host: authority,
    ...(username && { 'proxy-authorization': `Basic ${credentials}` }),
  };
  const signal = AbortSignal.timeout(timeoutMs);
  const send = protocol === 'https:' ? httpsRequest : httpRequest;

  return new Promise((resolve, reject) => {
    const asking = send(origin, { method: 'CONNECT', path: authority, headers, agent: false });
    // The deadline is for the tunnel to open, and must not end one that is in use.
    const giveUp = () =>
      asking.destroy(new VaultError('destination_failed', 'The outbound proxy did not answer.'));
    signal.addEventListener('abort', giveUp);
    asking.on('error', reject).on('connect', ({ statusCode = 0 }, socket: Socket) => {
      signal.removeEventListener('abort', giveUp);
      if (statusCode >= 200 && statusCode < 300) {
        resolve(socket);
        return;
      }
      socket.destroy();
      reject(new VaultError('destination_failed', `The outbound proxy answered ${statusCode}.`));
    });
    asking.end();
  });
}
