// Encryption as a service: customers' keys and their groups, encrypting and decrypting, templates,
// and the approvals that guard them. The vault's own keys are in the platform's keyring.

export { composeEncryption, type EncryptionDomain } from './compose.js';
export type { Approvals } from './approvals/compose.js';
export type { RequestInfo } from './approvals/requests/replies.js';
export { REQUESTS_PATH } from './approvals/requests/routes.js';
export { requestListingSchema, STATUSES, submissionSchema } from './approvals/requests/schemas.js';
export { userRequestSchema } from './approvals/users/schemas.js';
export type { SignedIn } from './approvals/users/replies.js';
export { KEY_OPS, KEY_SIZES, REVOCATIONS, STATES, type KeyInfo } from './customer-keys/key.js';
export type { Params } from './customer-keys/operation.js';
export type { KeyOperations } from './customer-keys/operations.js';
export { listingSchema, METADATA_FILTER } from './customer-keys/schemas.js';
export type { Group } from './groups/group.js';
export { requestSummarySchema } from './approvals/requests/replies.js';
