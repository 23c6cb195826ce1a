import { randomUUID } from 'node:crypto';
import { authorize } from '../access/authorize.js';
import type { Caller } from '../access/caller.js';
import type { Clock } from '../clock.js';
import type { Database, Transaction } from '../db/database.js';
import { VaultError } from '../errors/vault-error.js';
import { formatApiKey, hashApiKey } from './api-key.js';
import {
  findByKeyHash,
  insertApplication,
  listApplications,
  updateApplication,
} from './queries.js';
import type { Application, ApplicationRequest } from './schemas.js';

/** A new application with its key, which is shown this once. */
export type CreatedApplication = Application & { key: string };

export interface Applications {
  /** The application that holds `key`. It is read each time, so no vault acts on stale grants. */
  authenticate(key: string): Promise<Application>;
  create(tx: Transaction, caller: Caller, request: ApplicationRequest): Promise<CreatedApplication>;
  /** For the `cloister` command, whose authority is the master key. */
  createAsOperator(request: ApplicationRequest): Promise<CreatedApplication>;
  /** Makes `key` open an application as in `request`, whether or not it opened one before. */
  ensure(key: string, request: ApplicationRequest): Promise<void>;
  list(): Promise<Application[]>;
}

export function createApplications(database: Database, now: Clock): Applications {
  async function insert(
    tx: Transaction,
    request: ApplicationRequest,
    created_by: string | null,
    key = formatApiKey(request.type),
  ): Promise<CreatedApplication> {
    const created_at = new Date(now()).toISOString();
    const application = { id: randomUUID(), ...request, created_by, created_at };
    await insertApplication(tx, application, hashApiKey(key));
    return { ...application, key };
  }

  return {
    async authenticate(key) {
      const application = await findByKeyHash(database.reader, hashApiKey(key));
      if (application) return application;
      throw new VaultError(
        'unauthenticated',
        'This vault does not know the API key. Check that the key is whole and was issued by this vault.',
      );
    },
    async create(tx, caller, request) {
      authorize(caller, 'application:create');
      return insert(tx, request, caller.id);
    },
    createAsOperator: (request) => database.write((tx) => insert(tx, request, null)),
    ensure: (key, request) =>
      database.write(async (tx) => {
        const existing = await findByKeyHash(tx, hashApiKey(key));
        if (existing) await updateApplication(tx, existing.id, request);
        else await insert(tx, request, null, key);
      }),
    list: () => listApplications(database.reader),
  };
}
