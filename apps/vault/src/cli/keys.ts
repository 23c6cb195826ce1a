import { Option, type Command } from 'commander';
import { OPERATOR } from '../access/index.js';
import type { Vault } from '../app/index.js';
import {
  listingSchema,
  METADATA_FILTER,
  REVOCATIONS,
  STATES,
  type KeyInfo,
} from '../encryption/index.js';
import { parseInput } from '../platform/index.js';
import { addGroupCommands } from './groups.js';
import { changes, findGroup, findKey } from './key-changes.js';
import { MATERIAL_ENCODINGS, materialIn, type MaterialEncoding } from './key-material.js';
import {
  addPair,
  keyFieldsOf,
  orNull,
  sizeOption,
  withKeySettings,
  withNewKeySettings,
  type KeyOptions,
} from './key-options.js';
import { runAsOperator } from './operator.js';
import { readBytes } from './read-file.js';

type ImportOptions = KeyOptions & { valueFile: string; encoding?: MaterialEncoding };
type ListOptions = Pick<KeyOptions, 'group' | 'metadata'> & { state?: string; all?: boolean };

const groupIdOf = async (vault: Vault, { group }: KeyOptions) =>
  typeof group === 'string' ? (await findGroup(vault, group)).group_id : orNull(group);

const bodyOf = async (vault: Vault, options: KeyOptions) => ({
  ...(await keyFieldsOf(options)),
  group_id: await groupIdOf(vault, options),
});

const kidOf = async (vault: Vault, key: string) => ({ kid: (await findKey(vault, key)).kid });

async function listKeys(vault: Vault, options: ListOptions): Promise<KeyInfo[]> {
  const metadata = Object.entries(options.metadata ?? {});
  const listing = parseInput(listingSchema, {
    ...Object.fromEntries(metadata.map(([name, value]) => [METADATA_FILTER + name, value])),
    group_id: await groupIdOf(vault, options),
    state: options.state,
    show_destroyed: String(options.all ?? false),
  });
  return vault.encryption.cryptoKeys.keys.list(OPERATOR, { ...listing, limit: Infinity });
}

function addCreationCommands(parent: Command): void {
  const create = parent.command('create <name>').description('generate a key');
  changes(
    withNewKeySettings(create.addOption(sizeOption())),
    async (vault, name, options: KeyOptions) => ({
      operation: 'generate',
      body: await bodyOf(vault, { ...options, name }),
    }),
  );

  const importing = parent
    .command('import <name>')
    .description('import a key')
    .requiredOption('--value-file <file>', 'the file with its material, or - for standard input')
    .addOption(new Option('--encoding <name>', 'how that is written').choices(MATERIAL_ENCODINGS));
  changes(withNewKeySettings(importing), async (vault, name, options: ImportOptions) => {
    // The path is never repeated, as someone may have put the key itself there.
    const bytes = await readBytes(options.valueFile, 'the --value-file');
    const value = materialIn(bytes, options.encoding);
    return { operation: 'import', body: { ...(await bodyOf(vault, { ...options, name })), value } };
  });
}

function addUpdateCommand(parent: Command): void {
  const update = withKeySettings(parent.command('update <key>'))
    .description('replace the settings that are given, or move it to another group')
    .option('--name <name>', 'what to call it')
    .option('--no-description', 'remove its description')
    .option('--no-group', 'take it out of its group')
    .option('--no-metadata', 'remove its custom metadata')
    .option('--no-disable-on-deactivation', 'let it decrypt once it is deactivated')
    .option('--no-activation-date', 'let it wait to be activated')
    .option('--no-deactivation-date', 'let it encrypt until it is revoked')
    .option('--no-rotate-every', 'end its schedule');
  changes(update, async (vault, key, options: KeyOptions) => ({
    operation: 'update',
    params: await kidOf(vault, key),
    body: await bodyOf(vault, options),
  }));
}

function addLifecycleCommands(parent: Command): void {
  const rotate = parent
    .command('rotate <key>')
    .description('give its name to a new key')
    .option('--deactivate', 'let the old key only decrypt')
    .addOption(sizeOption());
  changes(rotate, async (vault, key, options: KeyOptions & { deactivate?: boolean }) => ({
    operation: 'rotate',
    body: {
      ...(await keyFieldsOf(options)),
      ...(await kidOf(vault, key)),
      deactivate_rotated_key: options.deactivate,
    },
  }));

  const code = new Option('--code <code>', 'why').choices(Object.keys(REVOCATIONS));
  const revoke = parent
    .command('revoke <key>')
    .description('deactivate it, or mark it compromised')
    .addOption(code.default('Unspecified'))
    .option('--message <text>', 'a note to keep with the key');
  changes(revoke, async (vault, key, { code, message }: { code: string; message?: string }) => ({
    operation: 'revoke',
    params: await kidOf(vault, key),
    body: { code, message },
  }));

  const plain = [
    ['activate', 'activate a pre-active key'],
    ['destroy', 'erase its material for good, and keep its record'],
    ['delete', 'erase its material and its record for good'],
  ] as const;
  for (const [operation, description] of plain) {
    changes(parent.command(`${operation} <key>`).description(description), async (vault, key) => ({
      operation,
      params: await kidOf(vault, key),
    }));
  }
}

/** Adds the subcommands of `cloister keys`. A `<key>` is a name or a kid. */
export function addKeyCommands(parent: Command): void {
  addCreationCommands(parent);
  parent
    .command('list')
    .description('list the keys')
    .option('--group <group>', 'only those of this group')
    .addOption(new Option('--state <state>', 'only those in this state').choices(STATES))
    .option('--metadata <name=value>', 'only those with this entry (repeatable)', addPair)
    .option('--all', 'destroyed ones too')
    .action((options: ListOptions) => runAsOperator((vault) => listKeys(vault, options)));
  parent
    .command('show <key>')
    .description('print a key, given its name or kid, without its material')
    .action((key: string) => runAsOperator((vault) => findKey(vault, key)));
  addUpdateCommand(parent);
  addLifecycleCommands(parent);

  const exporting = parent.command('export <key>').description('print a key with its material');
  changes(exporting, async (vault, key) => ({
    operation: 'export',
    body: await kidOf(vault, key),
  }));
  addGroupCommands(parent.command('groups').description('manage groups of keys'));
}
