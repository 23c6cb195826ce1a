import type { Backend } from './backend.js';
import { failure } from './error.js';
import type { CloisterOptions } from './types/instance.js';

/** What the elements and requests of one instance share. */
export interface InstanceContext<Field = unknown> {
  readonly backend: Backend;
  readonly options: CloisterOptions;
  readonly fields: Set<Field>;
  isDestroyed: boolean;
}

export function checkAlive({ isDestroyed }: InstanceContext): void {
  if (isDestroyed)
    throw failure(
      'INITIALIZATION_ERROR',
      'This instance was destroyed. Create a new one with Cloister().',
    );
}
