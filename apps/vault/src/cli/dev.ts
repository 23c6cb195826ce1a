import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openSandbox, isDeclinedTestCard, providerOf } from '../payments/index.js';
import { outboundOf } from '../platform/index.js';
import { SIMULATED_RANGES } from '../tokens/index.js';
import { writePrivateFile } from './data-folder.js';
import { printRemedies } from './dev-hints.js';
import { devMasterKey, ensureDevKeys } from './dev-keys.js';
import { createDevLogger } from './dev-log.js';
import { ASSETS_FOLDER, explainListenError, stopSignal, withVault } from './lifecycle.js';
import { devEnvironment, readProcessor, readSettings } from './settings.js';

/** The demo is built on its own, and uses the vault only as any shop would. */
interface DemoModule {
  startDemo: (options: {
    port: number;
    vaultUrl: string;
    publicKey: string;
    backendKey: string;
    issuerKey: string;
    isDeclinedTestCard: (number: string) => boolean;
  }) => Promise<{ url: string; close(): Promise<void> }>;
}

/** The content of `dev.json`. */
type DevInfo = Record<'url' | 'demoUrl' | 'publicKey' | 'privateKey' | 'managementKey', string>;

function banner(info: DevInfo, file: string): string {
  return `
  Cloister is ready. For development only: use test cards.

  Demo            ${info.demoUrl}
  Vault           ${info.url}

  Public key      ${info.publicKey}
  Private key     ${info.privateKey}
  Management key  ${info.managementKey}

  These are also in ${file}. Press Ctrl+C to stop.
`;
}

/** `cloister dev`: the vault and the demo on loopback, with keys ready to use. */
export async function dev(): Promise<void> {
  const stopped = stopSignal();
  const settings = readSettings(devEnvironment);
  const { CLOISTER_DATA_DIR: folder, CLOISTER_PORT: port, CLOISTER_DEMO_PORT: demoPort } = settings;
  // It is often set for the shop's own database, and the keys made here are for test data only.
  if (process.env.DATABASE_URL)
    console.log('  "cloister dev" ignores DATABASE_URL, and uses SQLite.');
  const outbound = outboundOf(settings, true);
  const networkTokens = providerOf(settings, 'dev');
  const publicUrl = settings.CLOISTER_PUBLIC_URL;
  const masterKey = await devMasterKey(folder);
  const sandbox = await openSandbox(folder);
  const processor = readProcessor(outbound, sandbox);
  const demoModule = pathToFileURL(join(ASSETS_FOLDER, 'demo/server.js')).href;

  const setup = { folder, masterKey, logger: createDevLogger(), outbound, processor, publicUrl };
  await withVault({ ...setup, networkTokens, simulatedRanges: SIMULATED_RANGES }, async (vault) => {
    const { backendKey, issuerKey, ...keys } = await ensureDevKeys(
      vault.access.applications,
      masterKey,
    );
    printRemedies(vault.platform.server, folder);
    const url = await vault.platform.server
      .listen({ host: '127.0.0.1', port })
      .catch(explainListenError(port, 'CLOISTER_PORT'));

    const { startDemo } = (await import(/* @vite-ignore */ demoModule)) as DemoModule;
    const demo = await startDemo({
      port: demoPort,
      vaultUrl: url,
      publicKey: keys.publicKey,
      backendKey,
      issuerKey,
      isDeclinedTestCard,
    }).catch(explainListenError(demoPort, 'CLOISTER_DEMO_PORT'));

    try {
      const info = { url, demoUrl: demo.url, ...keys };
      const file = join(folder, 'dev.json');
      await writePrivateFile(file, `${JSON.stringify(info, null, 2)}\n`);
      console.log(banner(info, file));
      await stopped;
    } finally {
      await demo.close();
    }
  });
}
