import type { Command } from 'commander';
import { OPERATOR } from '../access/index.js';
import type { Vault } from '../app/index.js';
import { changes, findGroup } from './key-changes.js';
import { orNull } from './key-options.js';
import { runAsOperator } from './operator.js';
import { readJsonObject } from './read-file.js';

interface GroupOptions {
  name?: string;
  description?: string | false;
  keyName?: string | false;
  policy?: string | false;
}

const withSettings = (command: Command) =>
  command
    .option('--description <text>', 'what it is for')
    .option('--key-name <name>', 'the key that its templates use')
    .option('--policy <file>', 'a JSON file with its approval policy');

const bodyOf = async ({ name, description, keyName, policy }: GroupOptions) => ({
  name,
  description: orNull(description),
  key_name: orNull(keyName),
  approval_policy: typeof policy === 'string' ? await readJsonObject(policy) : orNull(policy),
});

const paramsOf = async (vault: Vault, group: string) => ({
  group_id: (await findGroup(vault, group)).group_id,
});

/** Adds the subcommands of `cloister keys groups`. A `<group>` is a name or an id. */
export function addGroupCommands(parent: Command): void {
  const create = withSettings(parent.command('create <name>').description('create a group'));
  changes(create, async (_, name, options: GroupOptions) => ({
    operation: 'createGroup',
    body: await bodyOf({ ...options, name }),
  }));

  parent
    .command('list')
    .description('list the groups')
    .action(() =>
      runAsOperator(({ encryption }) => encryption.cryptoKeys.groupReader.list(OPERATOR)),
    );
  parent
    .command('show <group>')
    .description('print a group, given its name or id')
    .action((group: string) => runAsOperator((vault) => findGroup(vault, group)));

  const update = withSettings(parent.command('update <group>'))
    .description('replace the settings that are given, and keep the rest')
    .option('--name <name>', 'what to call it')
    .option('--no-description', 'remove its description')
    .option('--no-key-name', 'leave it without a key')
    .option('--no-policy', 'remove its approval policy');
  changes(update, async (vault, group, options: GroupOptions) => ({
    operation: 'updateGroup',
    params: await paramsOf(vault, group),
    body: await bodyOf(options),
  }));

  const remove = parent.command('delete <group>').description('delete a group that has no keys');
  changes(remove, async (vault, group) => ({
    operation: 'deleteGroup',
    params: await paramsOf(vault, group),
  }));
}
