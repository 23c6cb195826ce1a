import { createCoordinator, PROXY_PATH, type ProxyCall } from '@cloister/field';
import { PROTOCOL_VERSION } from '@cloister/protocol';
import { languageOf, PERSONAL_TRANSLATIONS, TRANSLATIONS } from '@cloister/rules';
import type { Backend } from '../backend.js';
import { misconfigured } from '../error.js';
import { readInstanceOptions } from '../instance-options.js';
import { createInstance } from '../instance.js';
import type { CloisterInstance, CloisterOptions } from '../types/instance.js';
import { FailureQueue, type SimulatedFailure } from './failures.js';
import { openPlainField } from './plain-field.js';
import {
  callSimulatedProxy,
  type SimulatedProxies,
  type SimulatedProxyCall,
} from './simulated-proxies.js';
import { SimulatedVault, type SimulatedRecord } from './simulated-vault.js';
import { unwrap } from './unwrap.js';

/** The options of an instance, and what the vault would know of its application. */
export interface TestCloisterOptions extends CloisterOptions {
  /** The application's `bin_length`: 6 by default. */
  binLength?: 6 | 8;
  /** What `proxy.post()` and its like reach, by the proxy's key. */
  proxies?: SimulatedProxies;
}

/** A simulated instance: plain inputs, the real rules and events, and no network. */
export interface TestCloister extends CloisterInstance {
  /** What has been stored so far, oldest first. */
  readonly stored: readonly SimulatedRecord[];
  /** What has been sent through a proxy so far, oldest first. */
  readonly proxied: readonly SimulatedProxyCall[];
  /** Fails the next request that passes validation. Call it again to fail more. */
  failNextRequest(failure: SimulatedFailure): void;
  /** Fails the next mount. Call it again to fail more. */
  failNextMount(failure: SimulatedFailure): void;
}

function isProduction(): boolean {
  try {
    return process.env.NODE_ENV === 'production';
  } catch {
    // Neither Node nor a bundler has defined it.
    return false;
  }
}

/** Creates a simulated instance for unit tests. It isolates nothing, and refuses production. */
export function createTestCloister({
  binLength = 6,
  proxies = {},
  ...given
}: TestCloisterOptions = {}): TestCloister {
  if (isProduction())
    throw misconfigured('The test kit protects nothing. Use Cloister() in production.');
  const options = readInstanceOptions(given);
  const { language } = options;
  const builtIn = languageOf(language);
  const translation = { ...TRANSLATIONS[builtIn], ...PERSONAL_TRANSLATIONS[builtIn] };
  const proxied: SimulatedProxyCall[] = [];
  const vault = new SimulatedVault(binLength);
  const mountFailures = new FailureQueue();
  const requestFailures = new FailureQueue();
  const { send, desk } = createCoordinator(async (call) => {
    // A field's own look-up must not use up a failure that was meant for the test's next call.
    if (!call.path.startsWith('/enrichments/')) requestFailures.throwNext();
    return Promise.resolve(
      call.path === PROXY_PATH
        ? callSimulatedProxy(proxies, proxied, call.body as ProxyCall)
        : vault.handle(call),
    );
  });
  const settings = { binLength, language, translation, findDesks: () => [desk] };

  const backend: Backend = {
    openField: (host) => openPlainField(host, settings, mountFailures),
    async send(request, gather) {
      await gather();
      return unwrap(() => send({ ...request, version: PROTOCOL_VERSION, timeoutMs: 1 }));
    },
    authorize: () => Promise.resolve(true),
    prepare: () => undefined,
    release: () => undefined,
    close: () => undefined,
  };

  return {
    ...createInstance(backend, options),
    stored: vault.records,
    proxied,
    failNextRequest: (failure) => requestFailures.add(failure),
    failNextMount: (failure) => mountFailures.add(failure),
  };
}
