import { createFrameBackend } from './frames/frame-backend.js';
import { readVault } from './frames/vault-address.js';
import { readInstanceOptions } from './instance-options.js';
import { createInstance } from './instance.js';
import type { CloisterInstance, CloisterOptions } from './types/instance.js';

/** Creates an instance for a public key. Nothing is loaded until an element is mounted. */
export function Cloister(publicKey: string, options?: CloisterOptions): CloisterInstance {
  const checked = readInstanceOptions(options);
  return createInstance(createFrameBackend(readVault(publicKey, checked)), checked);
}
