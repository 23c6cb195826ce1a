import type { Actor } from '../audit/audit.js';
import type { Grants } from './caller.js';
import { permissionsFor } from '../permissions/permissions.js';

/** Whoever asks to manage the vault: a caller, or the operator. */
export type Manager = Actor & Grants;

/** Whoever runs the `cloister` command. The master key is their authority. */
export const OPERATOR: Manager = {
  id: null,
  type: 'operator',
  permissions: permissionsFor('management'),
  rules: [],
};
