import { lowerUuid, VaultError } from '../../platform/index.js';
import type { Caller, Grants } from '../callers/caller.js';
import { isImplied, type ApplicationType, type Permission } from './permissions.js';
import { TRANSFORMS, type Condition, type Transform } from './rules.js';

/** What a permission is wanted for: a token, or something filed like one. */
export interface Resource {
  /** Absent while it is being created. */
  id?: string;
  containers: readonly string[];
}

/** Grants a permission on whatever meets all of its conditions. */
export interface Clause {
  conditions: readonly Condition[];
  transform: Transform;
}

/** What these are for, a mask would defeat. */
const REVEALING: readonly Permission[] = ['token:use', 'network-token:reveal', 'key:decrypt'];

/** The clauses that grant `permission`, in the order in which they are tried. */
export function clausesFor({ permissions, rules }: Grants, permission: Permission): Clause[] {
  if (isImplied(permission, permissions)) {
    return [{ conditions: [], transform: REVEALING.includes(permission) ? 'reveal' : 'mask' }];
  }
  return rules
    .filter((rule) => isImplied(permission, rule.permissions))
    .sort((a, b) => a.priority - b.priority)
    .map(({ container = '/', conditions, transform }) => ({
      conditions: conditions ?? [
        { attribute: 'container', operator: 'starts_with', value: container },
      ],
      transform,
    }));
}

function meets({ id, containers }: Resource, { attribute, operator, value }: Condition): boolean {
  const candidates = attribute === 'container' ? containers : id === undefined ? [] : [id];
  return candidates.some((it) =>
    operator === 'equals' ? it === value || it === lowerUuid(value) : it.startsWith(value),
  );
}

/**
 * The one place where access is decided. Gives the transform of the first clause that `resource`
 * meets, or undefined. Without a resource, any clause will do.
 */
export function decide(
  grants: Grants,
  permission: Permission,
  resource?: Resource,
): Transform | undefined {
  const own = clausesFor(grants, permission).find(
    ({ conditions }) => !resource || conditions.every((condition) => meets(resource, condition)),
  )?.transform;
  if (!own || !grants.ceiling) return own;
  const most = decide(grants.ceiling, permission, resource);
  return most && TRANSFORMS.find((transform) => transform === own || transform === most);
}

/** Like `decide`, but throws a refusal that names the permission. */
export function authorize(grants: Grants, permission: Permission, resource?: Resource): Transform {
  const transform = decide(grants, permission, resource);
  if (transform) return transform;
  const where = resource && decide(grants, permission) ? ' for this token or container' : '';
  throw new VaultError('forbidden', `This key lacks the ${permission} permission${where}.`);
}

/** Refuses all but the given types of caller, for what goes with a type and needs no permission. */
export function authorizeType({ type, is_checkout }: Caller, ...types: ApplicationType[]): void {
  if (!is_checkout && types.some((allowed) => allowed === type)) return;
  throw new VaultError('forbidden', `This takes the key of a ${types.join(' or ')} application.`);
}
