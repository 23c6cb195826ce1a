import type pg from 'pg';
import { Unsuitable } from './refusal.js';

interface ServerKind {
  isStandby: boolean;
  isReadOnly: boolean;
}

/** For each value of `target_session_attrs`, what rules a server out. */
const OBJECTIONS: Partial<Record<string, (kind: ServerKind) => string | false>> = {
  'read-write': ({ isReadOnly }) => isReadOnly && 'is read-only',
  'read-only': ({ isReadOnly }) => !isReadOnly && 'is not read-only',
  primary: ({ isStandby }) => isStandby && 'is a standby',
  standby: ({ isStandby }) => !isStandby && 'is not a standby',
};

/** Refuses a server that is not of the `wanted` kind, and tells whether it takes writes. */
export async function requireKind(client: pg.Client, wanted: string): Promise<boolean> {
  const { rows } = await client.query<ServerKind>(`select pg_is_in_recovery() as "isStandby",
    current_setting('transaction_read_only')::boolean as "isReadOnly"`);
  const objection = rows[0] && OBJECTIONS[wanted]?.(rows[0]);
  if (objection) throw new Unsuitable(`the server ${objection}, against target_session_attrs`);
  return !rows[0]?.isReadOnly;
}
