import { createAudit, type Actor } from '../audit/audit.js';
import type { Grants } from './caller.js';
import { permissionsFor } from '../permissions/permissions.js';
import type { Clock } from '../../platform/clock.js';
import type { Database } from '../../platform/database/database.js';
import type { KeyContext } from '../../platform/keyring/data-keys.js';
import type { MasterKeys } from '../../platform/keyring/master-key.js';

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
