import {
  orderedId,
  precompileBlind,
  type AuditRow,
  type Clock,
  type Database,
  type Transaction,
} from '../../platform/index.js';

export const ENTITY_TYPES = [
  'token',
  'token_intent',
  'network_token',
  'application',
  'application_key',
  'bin_import',
  'session',
  'checkout_session',
  'payment',
  'template',
  'proxy',
  'webhook',
  'key',
  'group',
  'data_key',
  'master_key',
  'user',
  'approval_request',
  'log',
  'request',
] as const;

export type EntityType = (typeof ENTITY_TYPES)[number];

/** Who did something: a caller, or `{ id: null, type: 'operator' }` for the `cloister` command. */
export interface Actor {
  id: string | null;
  type: string;
}

export const ANONYMOUS: Actor = { id: null, type: 'anonymous' };
/** For what the vault does of its own accord. */
export const VAULT: Actor = { id: null, type: 'vault' };

/** What was done. No part of it may hold a value, a key or text that a caller wrote. */
export interface AuditEntry {
  entityType: EntityType;
  entityId?: string;
  /** Such as `create`, `read`, `update`, `delete`, `use` or `refuse`. */
  operation: string;
  message?: string;
}

export interface Audit {
  /** Logs a write in its own transaction, so that both are kept or neither. */
  record(tx: Transaction, actor: Actor, ...entries: AuditEntry[]): Promise<void>;
  /** Logs a read or a refusal. Nothing is shown before this resolves, so nothing goes unlogged. */
  append(actor: Actor, ...entries: AuditEntry[]): Promise<void>;
}

/** Few enough that a statement of each length stays compiled. */
const ROWS_PER_STATEMENT = 100;

export function createAudit(database: Database, now: Clock): Audit {
  /** The appends that have not begun to be written. They share one write. */
  let waiting: { rows: AuditRow[]; written: Promise<void> } | undefined;

  const insertRows = precompileBlind((tx: Transaction, ...rows: AuditRow[]) =>
    tx.insertInto('audit_log').values(rows),
  );

  async function insert(tx: Transaction, rows: readonly AuditRow[]): Promise<void> {
    for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
      await insertRows(tx, ...rows.slice(start, start + ROWS_PER_STATEMENT));
    }
  }

  function rowsOf(actor: Actor, entries: readonly AuditEntry[]): AuditRow[] {
    const time = now();
    return entries.map(({ entityType, entityId = null, operation, message = null }) => ({
      id: orderedId(time),
      actor_id: actor.id,
      actor_type: actor.type,
      entity_type: entityType,
      entity_id: entityId,
      operation,
      message,
      created_at: time,
    }));
  }

  function openBatch() {
    const rows: AuditRow[] = [];
    const close = () => {
      if (waiting?.rows === rows) waiting = undefined;
    };
    const written = Promise.resolve()
      .then(() =>
        database.write((tx) => {
          close();
          return insert(tx, rows);
        }),
      )
      .finally(close);
    return { rows, written };
  }

  return {
    record: (tx, actor, ...entries) => insert(tx, rowsOf(actor, entries)),
    append(actor, ...entries) {
      if (entries.length === 0) return Promise.resolve();
      waiting ??= openBatch();
      waiting.rows.push(...rowsOf(actor, entries));
      return waiting.written;
    },
  };
}
