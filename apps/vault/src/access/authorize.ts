import { VaultError } from '../errors/vault-error.js';
import type { Permission } from './permissions.js';
import type { Rule, Transform } from './rules.js';

/** What a caller has been granted. */
export interface Grants {
  permissions: readonly Permission[];
  rules: readonly Rule[];
}

/**
 * The one place where access is decided. Gives the transform of the first rule that grants
 * `permission` in one of `containers`, or throws. Without `containers`, any container will do.
 */
export function authorize(
  grants: Grants,
  permission: Permission,
  containers?: readonly string[],
): Transform {
  if (grants.permissions.includes(permission)) return 'mask';

  const granting = grants.rules.filter((rule) => rule.permissions.includes(permission));
  const rule = granting
    .sort((a, b) => a.priority - b.priority)
    .find(({ container }) => containers?.some((path) => path.startsWith(container)) ?? true);
  if (rule) return rule.transform;

  const where = granting.length > 0 ? ' in this container' : '';
  throw new VaultError('forbidden', `This key lacks the ${permission} permission${where}.`);
}
