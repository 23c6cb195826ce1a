// What every other domain stands on: the database, the keyring that seals its rows, HTTP in and
// out, idempotency, rate limits, errors, the clock, logs, metrics and backups.

export { composePlatform, type Platform, type PlatformOptions } from './compose.js';
export { backUp } from './backup/backup.js';
export { restore } from './backup/restore.js';
export { DAY, HOUR, MINUTE, type Clock } from './clock.js';
export type { ApprovalRequestRow, UserRow } from './database/approval-tables.js';
export { batchLookups } from './database/batch-lookups.js';
export { clusteredId } from './database/clustered-id.js';
export type { Database, Engine, Reader, Transaction } from './database/database.js';
export type { CryptoKeyRow, KeyGroupRow } from './database/key-tables.js';
export { openDatabase, type Location } from './database/open.js';
export { orderedId, orderedIdFloor } from './database/ordered-id.js';
export type {
  CheckoutSessionRow,
  FailureCode,
  PaymentRow,
  SavedCardRow,
  RecurringType,
  SaveFailureCode,
  ThreeDSecureMode,
} from './database/payment-tables.js';
export { precompile, precompileBlind } from './database/precompile.js';
export type { Sealed } from './database/row-parts.js';
export { apart } from './database/savepoint.js';
export type {
  ApiKeyRow,
  ApplicationRow,
  AuditRow,
  BinImportRow,
  NetworkTokenRow,
  ProxyRow,
  SdkScriptRow,
  SessionRow,
  Tables,
  TemplateRow,
  TokenRow,
  WebhookDeliveryRow,
  WebhookEndpointRow,
} from './database/tables.js';
export { invalidInput, issuesOf, type Issue, type Path } from './errors/invalid-input.js';
export { codeOf, SetupError } from './errors/setup-error.js';
export { VaultError, type FieldErrors, type VaultErrorCode } from './errors/vault-error.js';
export { acceptLargeBodies, readBytes } from './http/body.js';
export { parseJsonBody } from './http/json-body.js';
export { mergePatch } from './http/merge-patch.js';
export {
  offsetOf,
  pageFields,
  pageOf,
  pageSize,
  queryFlag,
  repeatable,
  type Page,
  type PageRequest,
} from './http/pagination.js';
export { problemOf, STATUSES, statusOf } from './http/problem.js';
export { repeat } from './http/repeat.js';
export {
  anyJson,
  NO_CONTENT,
  PAGINATION,
  timestamp,
  untyped,
  walkedList,
  type BodyOf,
  type Replier,
} from './http/replies.js';
export { inScope } from './http/scope.js';
export { sendList } from './http/send-list.js';
export type { Server } from './http/server.js';
export type { ShutdownTimes } from './http/shutdown.js';
export { walkedPageOf, walkFields, type WalkedPage } from './http/walk.js';
export { repeatWhileServing } from './http/while-serving.js';
export { idempotencyKeyOf, type SendOnce } from './idempotency/send-once.js';
export { eraseReplies, eraseRepliesAt, showInReply } from './idempotency/subjects.js';
export { digitText, monthSchema, shortDigits, yearSchema } from './input/digits.js';
export {
  byGivenId,
  chosenIdSchema,
  idParamsSchema,
  idSchema,
  lowerUuid,
  uuidSchema,
} from './input/ids.js';
export {
  ExactNumber,
  isRecord,
  JSON_STRING,
  numberOf,
  parseJson,
  stringifyJson,
} from './input/json.js';
export { parseInput, readInput } from './input/read-input.js';
export { numberAsText, plainText, scalarText } from './input/text.js';
export { periodOf, timeSchema, type Period } from './input/time.js';
export {
  destroyDataKey,
  listDataKeys,
  reencrypt,
  rotateDataKey,
  type KeyContext,
} from './keyring/data-keys.js';
export { corruptRecord, type Keyring } from './keyring/keyring.js';
export { generateMasterKey, parseMasterKey, type MasterKeys } from './keyring/master-key.js';
export { listKeys } from './keyring/queries.js';
export { rotateMasterKey } from './keyring/rewrap.js';
export { unwrapAll } from './keyring/wrapping.js';
export { createLogger, type LoggedError } from './logger.js';
export { collectMetrics } from './metrics/metrics.js';
export { createMetricsServer } from './metrics/server.js';
export {
  entryFor,
  flawOf,
  isLoopbackHost,
  NOWHERE,
  type DestinationPolicy,
} from './outbound/destinations.js';
export {
  createOutbound,
  TIMEOUT_SECONDS,
  wasNeverSent,
  type Message,
  type Outbound,
  type OutboundOptions,
  type OutboundReply,
  type OutboundRequest,
} from './outbound/outbound.js';
export { UnusableReply } from './outbound/read-reply.js';
export { outboundOf, outboundVariables } from './outbound/settings.js';
export { createPace, mapYielding, rest, type Pace } from './pace.js';
export { patiently, Postponed } from './patiently.js';
export { clientOf } from './rate-limit/client.js';
export { createRateLimiter, type RateLimiter } from './rate-limit/limiter.js';
export { rateLimitVariables } from './rate-limit/settings.js';
export { eraseInBatches } from './retention/purge.js';
export type { Threads } from './threads.js';
export type { Events } from './openapi/document.js';
