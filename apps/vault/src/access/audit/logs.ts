import {
  MINUTE,
  orderedIdFloor,
  walkedPageOf,
  type AuditRow,
  type Clock,
  type Keyring,
  type Reader,
  type WalkedPage,
} from '../../platform/index.js';
import type { Caller } from '../callers/caller.js';
import type { Manager } from '../callers/operator.js';
import { authorize } from '../permissions/authorize.js';
import { ENTITY_TYPES, type Audit } from './audit.js';
import { findLatest, listBetween, listEntries } from './queries.js';
import type { LogEntry, LogPeriod, LogQuery } from './schemas.js';

/** After this long between two pages, a walk starts afresh. */
const MAX_PAUSE = 10 * MINUTE;

export interface Logs {
  list(caller: Caller, query: LogQuery): Promise<WalkedPage<LogEntry>>;
  /** The entries that are there when it starts, oldest first, a page at a time. */
  export(manager: Manager, period: LogPeriod): AsyncIterable<LogEntry[]>;
  entityTypes(caller: Caller): { display_name: string; value: string }[];
}

const present = (row: AuditRow): LogEntry => ({
  ...row,
  created_at: new Date(row.created_at).toISOString(),
});

const displayName = (type: string) => type.replace('_', ' ').replace(/^./, (c) => c.toUpperCase());

export function createLogs(reader: Reader, audit: Audit, keyring: Keyring, now: Clock): Logs {
  /**
   * Logs a read, and gives the id of the entry that began its walk. Every page shows the log as it
   * was then. Otherwise each read would push entries onto the next page, and a walk might not end.
   */
  async function logRead(caller: Caller, { page, ...query }: LogQuery) {
    const hash = keyring.hash('access', ['log walk', caller.id, JSON.stringify(query)]);
    const walk = hash.toString('hex', 0, 16);
    const previous = page > 1 ? await findLatest(reader, walk) : undefined;
    const isUnderWay = previous && previous.created_at > now() - MAX_PAUSE;
    await audit.append(caller, {
      entityType: 'log',
      entityId: walk,
      operation: isUnderWay ? 'read_more' : 'read',
      message: `Page ${page}`,
    });
    return (await findLatest(reader, walk, 'read'))?.id;
  }

  return {
    async list(caller, query) {
      authorize(caller, 'log:read');
      const { rows, total } = await listEntries(reader, query, await logRead(caller, query));
      return walkedPageOf(rows.map(present), total, query, rows.at(-1)?.id);
    },
    async *export(manager, { start_date = 0, end_date = Infinity }) {
      authorize(manager, 'log:read');
      const before = orderedIdFloor(Math.min(end_date, now() + 1));
      await audit.append(manager, { entityType: 'log', operation: 'export' });
      let after: string | undefined = orderedIdFloor(start_date);
      while (after !== undefined) {
        const rows = await listBetween(reader, after, before);
        yield rows.map(present);
        after = rows.at(-1)?.id;
      }
    },

    entityTypes(caller) {
      authorize(caller, 'log:read');
      return ENTITY_TYPES.map((value) => ({ display_name: displayName(value), value }));
    },
  };
}
