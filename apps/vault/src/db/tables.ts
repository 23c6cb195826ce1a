// Every column has a type that SQLite and PostgreSQL share. Times are milliseconds since the epoch.

/** JSON, as text. */
type JsonText = string;

/** The columns of an encrypted value. */
export interface Sealed {
  key_version: number;
  ciphertext: Uint8Array;
}

export interface VaultKeyRow {
  purpose: string;
  version: number;
  wrapped_key: Uint8Array;
  created_at: number;
}

export interface ApplicationRow {
  id: string;
  name: string;
  type: 'public' | 'private' | 'management';
  permissions: JsonText;
  rules: JsonText;
  allowed_origins: JsonText;
  allowed_expressions: JsonText;
  allow_deduplication: number;
  bin_length: 6 | 8;
  created_by: string | null;
  created_at: number;
}

export interface ApiKeyRow {
  id: string;
  application_id: string;
  key_hash: Uint8Array;
  created_at: number;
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
  /** Null only inside the transaction that claimed the key. */
  reply: Uint8Array | null;
  expires_at: number;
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

/** The schema that the migrations arrive at. */
export interface Tables {
  audit_log: AuditRow;
  vault_keys: VaultKeyRow;
  applications: ApplicationRow;
  api_keys: ApiKeyRow;
  tokens: TokenRow;
  token_intents: TokenRow;
  token_terms: TermRow;
  security_codes: SecurityCodeRow;
  idempotency_records: IdempotencyRow;
  sdk_scripts: SdkScriptRow;
}
