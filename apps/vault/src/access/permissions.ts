export const APPLICATION_TYPES = ['public', 'private', 'management'] as const;
export type ApplicationType = (typeof APPLICATION_TYPES)[number];

/** Each permission, with the types of application that may hold it. */
const HOLDERS = {
  'token:create': ['public', 'private'],
  'token:update': ['public', 'private'],
  'token:read': ['private'],
  'token:search': ['private'],
  'token:delete': ['private'],
  'token:use': ['private'],
  'proxy:invoke': ['private'],
  'token-intent:create': ['public', 'private'],
  'token-intent:read': ['private'],
  'token-intent:delete': ['private'],
  'application:create': ['management'],
  'application:read': ['management'],
  'application:update': ['management'],
  'application:delete': ['management'],
  'proxy:create': ['management'],
  'proxy:read': ['management'],
  'proxy:update': ['management'],
  'proxy:delete': ['management'],
  'log:read': ['management'],
} satisfies Record<string, ApplicationType[]>;

export type Permission = keyof typeof HOLDERS;
export const PERMISSIONS = Object.keys(HOLDERS) as Permission[];

/** Every permission that an application of `type` may hold. */
export function permissionsFor(type: ApplicationType): Permission[] {
  return PERMISSIONS.filter((permission) => HOLDERS[permission].some((holder) => holder === type));
}

/** Whether `held` includes `permission`. `proxy:invoke` is the newer name of `token:use`. */
export function isImplied(permission: Permission, held: readonly Permission[]): boolean {
  return held.includes(permission) || (permission === 'token:use' && held.includes('proxy:invoke'));
}
