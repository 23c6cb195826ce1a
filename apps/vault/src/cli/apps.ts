import type { Command } from 'commander';
import {
  APPLICATION_TYPES,
  applicationRequestSchema,
  changesSchema,
  OPERATOR,
  rotationSchema,
  type ApplicationInfo,
  type Applications,
} from '../access/index.js';
import { parseInput, type Database } from '../platform/index.js';
import { fieldsOf, withSettingOptions, type SettingOptions } from './app-options.js';
import { runAsOperator } from './operator.js';

type Task = (applications: Applications, database: Database) => Promise<unknown>;

interface Forced {
  force?: boolean;
}

const FORCE = ['--force', 'even if an approval policy can then never be met'] as const;

const run = (task: Task) =>
  runAsOperator(({ access, platform }) => task(access.applications, platform.database));

async function listAll(applications: Applications): Promise<ApplicationInfo[]> {
  const all: ApplicationInfo[] = [];
  let start: string | undefined;
  do {
    const { data, pagination } = await applications.list(OPERATOR, { page: 1, size: 100, start });
    all.push(...data);
    start = pagination.next ?? undefined;
  } while (start);
  return all;
}

function addKeyCommands(parent: Command): void {
  parent
    .command('create <app-id>')
    .description('add a key, and print it this once')
    .action((id: string) => run(({ keys }, db) => db.write((tx) => keys.create(tx, OPERATOR, id))));

  parent
    .command('list <app-id>')
    .description("list an application's keys, without their text")
    .action((id: string) => run(({ keys }) => keys.list(OPERATOR, id)));

  parent
    .command('rotate <app-id> <key-id>')
    .description('replace a key, and print the new one this once')
    .option('--grace-period <seconds>', 'how long the old key still works', '0')
    .option(...FORCE)
    .action(
      (id: string, key_id: string, { gracePeriod, force }: Forced & { gracePeriod: string }) => {
        const how = parseInput(rotationSchema, { grace_period_seconds: Number(gracePeriod) });
        return run(({ keys }, db) =>
          db.write((tx) => keys.rotate(tx, OPERATOR, { id, key_id }, how, force)),
        );
      },
    );

  parent
    .command('revoke <app-id> <key-id>')
    .description('stop a key from working, at once')
    .option(...FORCE)
    .action((id: string, key_id: string, { force }: Forced) =>
      run(({ keys }, db) => db.write((tx) => keys.revoke(tx, OPERATOR, { id, key_id }, force))),
    );
}

/** Adds the subcommands of `cloister apps`. */
export function addAppCommands(parent: Command): void {
  const create = parent
    .command('create')
    .description('create an application, and print its key this once')
    .requiredOption('--name <name>', 'what to call it')
    .requiredOption('--type <type>', APPLICATION_TYPES.join(', '));
  withSettingOptions(create).action((options: SettingOptions) => {
    const request = parseInput(applicationRequestSchema, fieldsOf(options));
    return run((apps) => apps.createAsOperator(request));
  });

  parent
    .command('list')
    .description('list the applications')
    .action(() => run(listAll));

  const update = parent
    .command('update <app-id>')
    .description('replace the settings that are given, and keep the rest')
    .option('--name <name>', 'what to call it')
    .option(...FORCE);
  withSettingOptions(update).action(
    (id: string, { force, ...options }: SettingOptions & Forced) => {
      const changes = parseInput(changesSchema, fieldsOf(options));
      return run((apps, db) => db.write((tx) => apps.update(tx, OPERATOR, id, changes, force)));
    },
  );

  parent
    .command('delete <app-id>')
    .description('delete an application, and end its keys and sessions')
    .option(...FORCE)
    .action((id: string, { force }: Forced) =>
      run((apps, db) => db.write((tx) => apps.delete(tx, OPERATOR, id, force))),
    );

  addKeyCommands(parent.command('keys').description("manage an application's keys"));
}
