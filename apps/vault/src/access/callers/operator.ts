import type { Clock, Database, KeyContext, MasterKeys } from '../../platform/index.js';
import { createAudit, type Actor } from '../audit/audit.js';
import { permissionsFor } from '../permissions/permissions.js';
import type { Grants } from './caller.js';

/** Whoever asks to manage the vault: a caller, or the operator. */
export type Manager = Actor & Grants;

/** Whoever runs the `cloister` command. The master key is their authority. */
export const OPERATOR: Manager = {
  id: null,
  type: 'operator',
  permissions: permissionsFor('management'),
  rules: [],
};

/** What the operator needs to rotate the vault's own keys, with each step audited. */
export function operatorKeyContext(
  database: Database,
  masterKeys: MasterKeys,
  now: Clock,
): KeyContext {
  const audit = createAudit(database, now);
  return {
    database,
    masterKeys,
    now,
    audit: {
      record: (tx, event) => audit.record(tx, OPERATOR, event),
      append: (event) => audit.append(OPERATOR, event),
    },
  };
}
