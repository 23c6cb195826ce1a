import { randomUUID } from 'node:crypto';
import type { Reader, Transaction } from '../db/database.js';
import type { ApplicationRow } from '../db/tables.js';
import type { Application, ApplicationRequest } from './schemas.js';

function toColumns(request: ApplicationRequest) {
  return {
    name: request.name,
    type: request.type,
    permissions: JSON.stringify(request.permissions),
    rules: JSON.stringify(request.rules),
    allowed_origins: JSON.stringify(request.allowed_origins),
    allowed_expressions: JSON.stringify(request.allowed_expressions),
    allow_deduplication: Number(request.allow_deduplication),
    bin_length: request.bin_length,
  };
}

function fromRow(row: ApplicationRow): Application {
  return {
    ...row,
    permissions: JSON.parse(row.permissions) as Application['permissions'],
    rules: JSON.parse(row.rules) as Application['rules'],
    allowed_origins: JSON.parse(row.allowed_origins) as Application['allowed_origins'],
    allowed_expressions: JSON.parse(row.allowed_expressions) as string[],
    allow_deduplication: row.allow_deduplication === 1,
    created_at: new Date(row.created_at).toISOString(),
  };
}

export async function insertApplication(
  tx: Transaction,
  application: Application,
  keyHash: Buffer,
): Promise<void> {
  const { id, created_by } = application;
  const created_at = Date.parse(application.created_at);
  await tx
    .insertInto('applications')
    .values({ id, ...toColumns(application), created_by, created_at })
    .execute();
  await tx
    .insertInto('api_keys')
    .values({ id: randomUUID(), application_id: id, key_hash: keyHash, created_at })
    .execute();
}

export async function updateApplication(
  tx: Transaction,
  id: string,
  request: ApplicationRequest,
): Promise<void> {
  await tx.updateTable('applications').set(toColumns(request)).where('id', '=', id).execute();
}

export async function findByKeyHash(db: Reader, keyHash: Buffer): Promise<Application | undefined> {
  const row = await db
    .selectFrom('api_keys')
    .innerJoin('applications', 'applications.id', 'api_keys.application_id')
    .selectAll('applications')
    .where('key_hash', '=', keyHash)
    .executeTakeFirst();
  return row && fromRow(row);
}

export async function listApplications(db: Reader): Promise<Application[]> {
  const rows = await db.selectFrom('applications').selectAll().orderBy('created_at').execute();
  return rows.map(fromRow);
}
