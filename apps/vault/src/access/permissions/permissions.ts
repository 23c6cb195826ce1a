export const APPLICATION_TYPES = ['public', 'private', 'management'] as const;
export type ApplicationType = (typeof APPLICATION_TYPES)[number];

/** What can hold permissions. */
export type HolderType = ApplicationType | 'session';

/** Each permission, with what it allows and then who may hold it. */
const DEFINITIONS = {
  'token:create': ['Create tokens', 'public', 'private', 'session'],
  'token:update': ['Update tokens', 'public', 'private', 'session'],
  'token:read': ['Read and list tokens', 'private', 'session'],
  'token:search': ['Search tokens', 'private'],
  'token:delete': ['Delete tokens', 'private', 'session'],
  'token:use': ['Send token data through the proxy', 'private'],
  'proxy:invoke': ['Send token data through the proxy, as token:use does', 'private'],
  'token-intent:create': ['Create token intents', 'public', 'private'],
  'token-intent:read': ['Read token intents', 'public', 'private'],
  'token-intent:delete': ['Delete token intents', 'private'],
  'checkout-session:create': ['Create checkout sessions', 'private'],
  'checkout-session:read': ['Read its checkout sessions', 'private'],
  'checkout-session:update': ['Update its checkout sessions', 'private'],
  'payment:create': ['Charge the cards that its customers saved', 'private'],
  'payment:read': [
    "Read its payments, or with a management key every application's",
    'private',
    'management',
  ],
  'payment:settle': ['Settle a payment that is stuck as pending', 'management'],
  'network-token:create': ['Provision network tokens', 'private'],
  'network-token:read': ['Read network tokens', 'private'],
  'network-token:reveal': ["See a network token's whole number", 'private'],
  'network-token:cryptogram': ['Get cryptograms for network tokens', 'private'],
  'network-token:suspend': ['Suspend network tokens', 'private'],
  'network-token:resume': ['Resume network tokens', 'private'],
  'network-token:delete': ['Delete network tokens', 'private'],
  'key:encrypt': ['Encrypt with a key', 'private'],
  'key:decrypt': ['Decrypt with a key', 'private'],
  'key:decrypt-masked': ['Decrypt with a key, and see the result masked', 'private'],
  'application:create': ['Create applications', 'management'],
  'application:read': ['Read applications and list their keys', 'management'],
  'application:update': ['Update applications, and issue and revoke their keys', 'management'],
  'application:delete': ['Delete applications', 'management'],
  'template:create': ['Create tokenization templates', 'management'],
  'template:read': ['Read tokenization templates', 'management'],
  'template:delete': ['Delete tokenization templates', 'management'],
  'proxy:create': ['Create proxies', 'management'],
  'proxy:read': ['Read proxies', 'management'],
  'proxy:update': ['Update proxies', 'management'],
  'proxy:delete': ['Delete proxies', 'management'],
  'webhook:create': ['Create webhooks', 'management'],
  'webhook:read': ['Read webhooks, and the events that were sent to them', 'management'],
  'webhook:update': ['Update, enable and ping webhooks, and send their events again', 'management'],
  'webhook:delete': ['Delete webhooks', 'management'],
  'key:create': ['Generate and import encryption keys', 'management'],
  'key:read': ['Read and list encryption keys, without their material', 'management'],
  'key:update': ['Update, move, activate, revoke and rotate encryption keys', 'management'],
  'key:delete': ['Destroy and delete encryption keys', 'management'],
  'key:export': ["Export an encryption key's material", 'management'],
  'group:create': ['Create groups of keys', 'management'],
  'group:read': ['Read groups of keys', 'management'],
  'group:update': ['Update groups of keys, and their policies', 'management'],
  'group:delete': ['Delete groups of keys', 'management'],
  'approval:create': ['Ask for approval of what its permissions allow', 'private', 'management'],
  'approval:review': ['Approve and deny, where a policy names its key', 'private', 'management'],
  'approval:read': ['Read every approval request', 'management'],
  'user:create': ['Invite users, who approve requests', 'management'],
  'user:read': ['Read users', 'management'],
  'user:delete': ['Delete users', 'management'],
  'log:read': ['Read the audit log', 'management'],
} satisfies Record<string, [description: string, ...holders: HolderType[]]>;

export type Permission = keyof typeof DEFINITIONS;
export const PERMISSIONS = Object.keys(DEFINITIONS) as Permission[];

/** Every permission that a holder of `type` may have. */
export function permissionsFor(type: HolderType): Permission[] {
  return PERMISSIONS.filter((permission) => DEFINITIONS[permission].includes(type));
}

/** A permission as the API shows it. */
export interface PermissionInfo {
  type: Permission;
  description: string;
  application_types: ApplicationType[];
}

export function describePermission(type: Permission): PermissionInfo {
  const [description, ...holders] = DEFINITIONS[type];
  return { type, description, application_types: holders.filter((it) => it !== 'session') };
}

/** Whether `held` includes `permission`. `proxy:invoke` is the newer name of `token:use`. */
export function isImplied(permission: Permission, held: readonly Permission[]): boolean {
  return held.includes(permission) || (permission === 'token:use' && held.includes('proxy:invoke'));
}
