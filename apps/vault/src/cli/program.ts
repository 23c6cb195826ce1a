import { Command } from 'commander';
import { description, version } from '../../package.json';
import { addApprovalCommands } from './approvals.js';
import { addAppCommands } from './apps.js';
import { backupCommand, restoreCommand } from './backup.js';
import { addBinCommands } from './bins.js';
import { dev } from './dev.js';
import { addKeyCommands } from './keys.js';
import { addLogCommands } from './logs.js';
import { addPaymentCommands } from './payments.js';
import { serve } from './serve.js';
import { addVaultKeyCommands } from './vault-keys.js';

/** The `cloister` command. docs/reference/commands.md lists its commands and flags. */
export function createProgram(): Command {
  const program = new Command('cloister').description(description).version(version);

  program
    .command('dev')
    .description('run the vault and the demo, with keys for testing')
    .action(dev);
  program.command('serve').description('run the vault in production').action(serve);

  addVaultKeyCommands(program);

  program
    .command('backup <file>')
    .description('copy the SQLite database to a new file, without its security codes')
    .action(backupCommand);
  program
    .command('restore <file>')
    .description('verify a backup, and make it the SQLite database')
    .option('--replace', 'move aside the database that is there')
    .action(restoreCommand);

  addAppCommands(program.command('apps').description('manage applications and their API keys'));
  addPaymentCommands(program.command('payments').description('find and settle payments'));
  addLogCommands(program.command('logs').description('export the audit log'));
  addBinCommands(program.command('bins').description('manage the BIN ranges that describe cards'));
  addKeyCommands(program.command('keys').description('manage encryption keys and their groups'));
  addApprovalCommands(
    program.command('approvals').description('request, approve and deny what a quorum guards'),
  );

  return program;
}
