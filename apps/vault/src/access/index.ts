// Who may do what: applications and their API keys, permissions and rules, sessions, and the audit
// log of all that they did.

export { composeAccess, type Access, type AccessOptions } from './compose.js';
export { API_KEY_BYTES, formatApiKey, hashApiKey } from './applications/api-key.js';
export type { Applications } from './applications/applications.js';
export type { KeyLookup } from './applications/key-lookup.js';
export { applyMask, DEFAULT_MASK, type Mask } from './applications/mask.js';
export { NotAllowed, type PageAllowances } from './applications/not-allowed.js';
export type { ApplicationInfo } from './applications/replies.js';
export { listKeys } from './applications/queries.js';
export {
  applicationRequestSchema,
  changesSchema,
  forceSchema,
  rotationSchema,
} from './applications/schemas.js';
export type { Dependencies, KeepQuorums } from './applications/store.js';
export {
  ANONYMOUS,
  createAudit,
  VAULT,
  type Actor,
  type Audit,
  type AuditEntry,
  type EntityType,
} from './audit/audit.js';
export { logPeriodSchema } from './audit/schemas.js';
export {
  apiKeyOf,
  isFromOwnOrigin,
  limitRate,
  requireApiKey,
  type Authenticate,
} from './callers/authenticate.js';
export { isInBrowser, type Caller, type Grants } from './callers/caller.js';
export type { Identify } from './callers/identify.js';
export { OPERATOR, operatorKeyContext, type Manager } from './callers/operator.js';
export { admitsOrigin, requireAllowedOrigin } from './callers/origins.js';
export type { RowSignatures } from './callers/row-signatures.js';
export {
  authorize,
  authorizeType,
  clausesFor,
  decide,
  type Clause,
} from './permissions/authorize.js';
export { without } from './permissions/grants.js';
export { APPLICATION_TYPES, permissionsFor, type Permission } from './permissions/permissions.js';
export {
  containerSchema,
  TRANSFORMS,
  type Condition,
  type Rule,
  type Transform,
} from './permissions/rules.js';
