export const APPLICATION_TYPES = ['public', 'private', 'management'] as const;
export type ApplicationType = (typeof APPLICATION_TYPES)[number];

/** Each permission, with the types of application that may hold it. */
const HOLDERS = {
  'token:create': ['public', 'private'],
  'token:read': ['private'],
  'token:delete': ['private'],
  'token-intent:create': ['public', 'private'],
  'token-intent:read': ['private'],
  'token-intent:delete': ['private'],
  'application:create': ['management'],
} satisfies Record<string, ApplicationType[]>;

export type Permission = keyof typeof HOLDERS;
export const PERMISSIONS = Object.keys(HOLDERS) as Permission[];

/** Every permission that an application of `type` may hold. */
export function permissionsFor(type: ApplicationType): Permission[] {
  return PERMISSIONS.filter((permission) => HOLDERS[permission].some((holder) => holder === type));
}
