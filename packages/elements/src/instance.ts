import type { CoordinatorOperation } from '@cloister/protocol';
import type { Backend } from './backend.js';
import { createElement } from './element/create-element.js';
import type { Instance } from './element/mounted-field.js';
import { checkAlive } from './instance-context.js';
import { readInstanceOptions } from './instance-options.js';
import { sendRequest } from './requests/send-request.js';
import type { CloisterInstance, CloisterOptions } from './types/instance.js';

/** Builds an instance over a backend. `options` have been checked. */
export function createInstance(backend: Backend, options: CloisterOptions): CloisterInstance {
  const instance: Instance = { backend, options, fields: new Set(), isDestroyed: false };
  // The reply's shape follows from the operation, which the public signatures spell out.
  const request = (operation: CoordinatorOperation, tokenId?: string) => (body?: unknown) =>
    sendRequest(instance, operation, body, tokenId) as Promise<never>;

  return {
    createElement(type, elementOptions) {
      checkAlive(instance);
      return createElement(instance, type, elementOptions) as never;
    },
    tokens: {
      create: request('createToken'),
      update: (id, patch) => request('updateToken', id)(patch),
      retrieve: (id, session) => request('retrieveToken', id)(session),
    },
    sessions: { create: () => request('createSession')() },
    tokenIntents: {
      create: request('createTokenIntent'),
      get: (id) => request('retrieveTokenIntent', id)(),
    },
    proxy: { post: request('proxyPost'), put: request('proxyPut'), patch: request('proxyPatch') },
    tokenize: request('tokenize'),
    async updateThemeMode(themeMode) {
      checkAlive(instance);
      Object.assign(options, readInstanceOptions({ themeMode }));
      await Promise.all([...instance.fields].map((field) => field.adapt()));
    },
    destroy() {
      instance.isDestroyed = true;
      for (const { element } of instance.fields) element.unmount();
      backend.close();
      return Promise.resolve();
    },
  };
}
