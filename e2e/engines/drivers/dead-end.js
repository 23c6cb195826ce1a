import { once } from 'node:events';
import { createServer } from 'node:net';

/**
 * A proxy that hangs up on everyone. Browsers get it for all but loopback, so a background service
 * that a new release adds cannot reach the network either.
 */
export async function startDeadEnd() {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { host: '127.0.0.1', port: server.address().port, close: () => server.close() };
}
