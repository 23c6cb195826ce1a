// Every column has a type that SQLite and PostgreSQL share. Times are milliseconds since the epoch.

import type { ApprovalTables } from './approval-tables.js';
import type { KeyTables } from './key-tables.js';
import type { PaymentTables } from './payment-tables.js';
import type { Sealed, Signed } from './row-parts.js';

/** JSON, as text. */
type JsonText = string;

export interface VaultKeyRow {
  purpose: string;
  version: number;
  wrapped_key: Uint8Array;
  created_at: number;
}

export interface ApplicationRow extends Signed {
  id: string;
  /** An ordered id, which lists are sorted by. */
  position: string;
  type: 'public' | 'private' | 'management';
  settings: JsonText;
  created_by: string | null;
  created_at: number;
  modified_by: string | null;
  modified_at: number | null;
}

export interface ApiKeyRow extends Signed {
  key_hash: string;
  id: string;
  position: string;
  application_id: string;
  expires_at: number | null;
  created_by: string | null;
  created_at: number;
}

export interface SessionRow extends Signed {
  id: string;
  key_hash: string;
  nonce_hash: string;
  opener_key_hash: string;
  /** Null until the session is authorized. */
  authorizer_key_hash: string | null;
  grants: JsonText;
  expires_at: number;
}

export interface TokenRow extends Sealed {
  seq: string;
  id: string;
  type: string;
  containers: JsonText;
  metadata: JsonText;
  fingerprint: string;
  created_by: string;
  created_at: number;
  modified_by: string | null;
  modified_at: number | null;
  expires_at: number | null;
}

export interface TermRow {
  term: string;
  seq: string;
}

export interface SecurityCodeRow extends Sealed {
  /** The `seq` of the token or intent that the code belongs to. */
  id: string;
  expires_at: number;
}

export interface IdempotencyRow {
  id: string;
  request_hash: Uint8Array;
  /** Null inside the transaction that claimed the key, and once it has been erased. */
  reply: Uint8Array | null;
  expires_at: number;
}

/** Something that a kept reply shows, and must not outlast. */
export interface ReplySubjectRow {
  subject: string;
  record_id: string;
  erase_at: number | null;
}

export interface SdkScriptRow {
  /** The file name in the script's URL. */
  name: string;
  source: string;
  created_at: number;
}

export interface AuditRow {
  id: string;
  actor_id: string | null;
  actor_type: string;
  entity_type: string;
  entity_id: string | null;
  operation: string;
  message: string | null;
  created_at: number;
}

export interface ProxyRow extends Sealed {
  id: string;
  /** An ordered id, by which proxies are listed. */
  position: string;
  key_hash: string;
  /** For the list's filter. The engines differ in how they lower a letter's case. */
  lowercase_name: string;
  created_by: string;
  created_at: number;
  modified_by: string | null;
  modified_at: number | null;
}

export interface WebhookEndpointRow extends Sealed {
  id: string;
  position: string;
  events: JsonText;
  created_by: string;
  created_at: number;
  disabled_at: number | null;
}

/** One event, on its way to one endpoint. */
export interface WebhookDeliveryRow extends Sealed {
  id: string;
  position: string;
  endpoint_id: string;
  status: 'pending' | 'delivered' | 'failed';
  attempts: number;
  /** Null unless it is pending. During an attempt, it is the end of that vault's lease. */
  next_attempt_at: number | null;
  /** Set during an attempt. */
  leased_until: number | null;
  last_attempt_at: number | null;
  last_error: string | null;
  created_at: number;
  expires_at: number;
}

export interface NetworkTokenRow extends Sealed {
  id: string;
  slot: string;
  reference_hash: string;
  status: string;
  /** One of these three is set until the network token is retired. */
  token_seq: string | null;
  intent_seq: string | null;
  standalone: number | null;
  reconcile_attempts: number;
  release_after: number;
}

export interface NetworkTokenRefusalRow {
  /** A keyed hash of the card. */
  id: string;
  attempts_left: number;
  expires_at: number;
}

export interface BinImportRow {
  id: string;
  range_count: number;
  created_at: number;
  /** A `RangeTable`, as gzipped JSON. */
  ranges: Uint8Array;
}

export interface TemplateRow {
  id: string;
  position: string;
  group_id: string;
  name: string;
  /** The key that the group had when the template was made. */
  kid: string;
  /** As JSON. */
  settings: string;
  signature: string;
  created_by: string;
  created_at: number;
  deleted_at: number | null;
}

/** The schema that the migrations arrive at. */
export interface Tables extends ApprovalTables, KeyTables, PaymentTables {
  audit_log: AuditRow;
  /** One row. Only the entries whose ids sort before it can be deleted. */
  audit_horizon: { first_kept: string };
  bin_imports: BinImportRow;
  vault_keys: VaultKeyRow;
  applications: ApplicationRow;
  api_keys: ApiKeyRow;
  sessions: SessionRow;
  tokens: TokenRow;
  token_intents: TokenRow;
  token_terms: TermRow;
  /** The terms of a large batch's tokens, until they are in `token_terms`. */
  unindexed_tokens: { seq: string; terms: JsonText };
  token_id_keys: { kid: string; seq: string };
  security_codes: SecurityCodeRow;
  idempotency_records: IdempotencyRow;
  reply_subjects: ReplySubjectRow;
  proxies: ProxyRow;
  templates: TemplateRow;
  webhook_endpoints: WebhookEndpointRow;
  webhook_deliveries: WebhookDeliveryRow;
  network_tokens: NetworkTokenRow;
  network_token_refusals: NetworkTokenRefusalRow;
  sdk_scripts: SdkScriptRow;
}
