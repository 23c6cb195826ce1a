import { followImports } from '../tokens/bins/routes.js';
import { MINUTE } from '../platform/clock.js';
import type { Server } from '../platform/http/server.js';
import { repeatWhileServing } from '../platform/http/while-serving.js';
import { REFRESH_MS } from '../platform/keyring/keyring.js';
import { purgeExpired } from '../platform/retention/purge.js';
import type { VaultOptions } from './options.js';
import type { Services } from './services.js';

/** Starts the vault's own work once the server is ready, and ends it when that closes. */
export function addBackgroundWork(
  server: Server,
  services: Services,
  { database }: VaultOptions,
): void {
  const { bins, outbound, dispatcher, network, cryptoKeys, keyring, now } = services;
  followImports(server, bins);
  server.addHook('onClose', () => outbound.close());
  // These hooks run last to first, so attempts may finish before their way out closes.
  server.addHook('onClose', () => dispatcher.stop());
  repeatWhileServing(server, network.release, MINUTE, 'Releasing network tokens failed');
  server.addHook('onClose', () => network.close());
  repeatWhileServing(server, cryptoKeys.tend, MINUTE, 'Rotating keys failed');
  repeatWhileServing(server, () => keyring.refresh(), REFRESH_MS, 'Reading the data keys failed');
  repeatWhileServing(
    server,
    () => purgeExpired(database, now),
    MINUTE,
    'Purging expired data failed',
  );
  server.addHook('onReady', (done) => {
    dispatcher.start();
    done();
  });
}
