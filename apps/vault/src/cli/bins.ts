import { readFile } from 'node:fs/promises';
import type { Command } from 'commander';
import { createAudit } from '../access/index.js';
import { codeOf, openDatabase, SetupError } from '../platform/index.js';
import { createBinStore, quoted, readRanges, type BinStore } from '../tokens/index.js';
import { databaseFile, prepareDataFolder } from './data-folder.js';
import { postgresOf, productionEnvironment, readSettings } from './settings.js';

interface ImportOptions {
  encoding?: string;
  network?: string[];
  skipBadRows?: boolean;
  dryRun?: boolean;
}

const countOf = (count: number) => `${count.toLocaleString('en')} range${count === 1 ? '' : 's'}`;

/** Runs `task` on the operator's database. Ranges are not secret, so it takes no master key. */
async function withStore(task: (store: BinStore, place: string) => Promise<void>): Promise<void> {
  const settings = readSettings(productionEnvironment);
  const file = databaseFile(settings.CLOISTER_DATA_DIR);
  const isSqlite = settings.DATABASE_URL === undefined;
  if (isSqlite) await prepareDataFolder(settings.CLOISTER_DATA_DIR);
  const database = await openDatabase({ ...postgresOf(settings), file });
  for (const warning of database.warnings ?? []) console.error(`warning: ${warning}`);
  const store = createBinStore(database, createAudit(database, Date.now), Date.now);
  await task(store, isSqlite ? file : 'the database of DATABASE_URL').finally(() =>
    database.close(),
  );
}

async function importFile(file: string, options: ImportOptions): Promise<void> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw new SetupError(`Cannot read ${file} (${String(codeOf(error))}).`);
  });
  const { ranges, encoding, ignoredColumns, notes } = await readRanges(bytes, {
    encoding: options.encoding,
    networks: options.network,
    skipBadRows: options.skipBadRows,
  });
  console.log(`Read ${countOf(ranges.length)} from ${file}, as ${encoding}.`);
  if (ignoredColumns.length > 0) {
    console.log(`Ignored these columns: ${ignoredColumns.map(quoted).join(', ')}.`);
  }
  for (const note of notes) console.log(note);
  if (options.dryRun) return;
  await withStore(async (store, place) => {
    await store.replace(ranges);
    console.log(`They are now the ranges in ${place}.`);
  });
}

async function printStatus(store: BinStore, place: string): Promise<void> {
  const current = await store.current();
  const status = current
    ? `${countOf(current.range_count)}, imported at ${new Date(current.created_at).toISOString()},`
    : 'No ranges';
  console.log(`${status} in ${place}.`);
}

/** Adds the subcommands of `cloister bins`. */
export function addBinCommands(parent: Command): void {
  parent
    .command('import <file>')
    .description('replace all ranges with those of a CSV file')
    .option('--encoding <name>', "the file's encoding, if it is not Unicode or Windows-1252")
    .option(
      '--network <id>',
      'keep a network that is not built in (repeatable)',
      (id: string, ids: string[] | undefined) => [...(ids ?? []), id],
    )
    .option('--skip-bad-rows', 'import the good rows, and list the others')
    .option('--dry-run', 'check the file, and change nothing')
    .action(importFile);

  parent
    .command('status')
    .description('say how many ranges there are, and when they were imported')
    .action(() => withStore(printStatus));

  parent
    .command('clear')
    .description('remove all ranges')
    .action(() => withStore((store, place) => store.clear().then(() => printStatus(store, place))));
}
