import type { Reader, SdkScriptRow, Transaction } from '../../platform/index.js';

export async function findScript(db: Reader, name: string): Promise<string | undefined> {
  const query = db.selectFrom('sdk_scripts').select('source').where('name', '=', name);
  return (await query.executeTakeFirst())?.source;
}

export async function insertScriptIfAbsent(tx: Transaction, row: SdkScriptRow): Promise<void> {
  await tx
    .insertInto('sdk_scripts')
    .values(row)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
