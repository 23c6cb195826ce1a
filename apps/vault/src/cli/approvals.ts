import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { OPERATOR } from '../access/index.js';
import {
  requestListingSchema,
  REQUESTS_PATH,
  STATUSES,
  submissionSchema,
  userRequestSchema,
  type Approvals,
} from '../encryption/index.js';
import { parseInput, parseJsonBody, VaultError, type Database } from '../platform/index.js';
import {
  addApproverCommands,
  asApprover,
  parseId,
  pathOf,
  withApproverOptions,
  type ApproverOptions,
} from './approvers.js';
import { runAsOperator } from './operator.js';

const AS_OPERATOR = { caller: OPERATOR };

type Task = (approvals: Approvals, database: Database) => Promise<unknown>;

const run = (task: Task) =>
  runAsOperator(({ encryption, platform }) => task(encryption.approvals, platform.database));

/** An approver reads `path` through the API. Anyone else is the operator, and runs `task`. */
const read = (options: ApproverOptions, path: string, task: Task) =>
  options.user || options.app
    ? asApprover(options, ({ send, authorization }) => send('GET', path, { authorization }))
    : run(task);

function addUserCommands(parent: Command): void {
  parent
    .command('create')
    .description('invite a user, and print their enrolment code this once')
    .requiredOption('--name <name>', 'what to call them')
    .action((options: object) => {
      const { name } = parseInput(userRequestSchema, options);
      return run(({ users }, db) => db.write((tx) => users.create(tx, OPERATOR, name)));
    });

  parent
    .command('list')
    .description('list the users')
    .action(() => run(({ users }) => users.list(OPERATOR)));

  parent
    .command('delete <user-id>')
    .description('delete a user, whose seats in policies stay empty')
    .option('--force', 'even if a policy can then never be met')
    .action((id: string, { force }: { force?: boolean }) =>
      run(({ users }, db) =>
        db.write((tx) => users.delete(tx, OPERATOR, parseId(id, 'user'), force)),
      ),
    );
}

/** Adds the subcommands of `cloister approvals`. */
export function addApprovalCommands(parent: Command): void {
  parent
    .command('request <method> <path>')
    .description('ask for approval of an operation, whose JSON body is on standard input')
    .option('--description <text>', 'what to tell the approvers')
    .action(async (method: string, operation: string, options: object) => {
      const bytes = process.stdin.isTTY ? Buffer.of() : await buffer(process.stdin);
      const body = bytes.toString().trim() ? parseJsonBody(bytes) : undefined;
      const submission = parseInput(submissionSchema, { ...options, method, operation, body });
      return run(({ requests }, db) =>
        requests.submit(AS_OPERATOR, submission, (work) => db.write(work)),
      );
    });

  withApproverOptions(parent.command('list'))
    .description('list the requests, newest first')
    .option('--status <status>', STATUSES.join(', '))
    .option('--start <request-id>', 'continue after this request')
    .action(
      ({ url, user, app, ...filter }: ApproverOptions & { status?: string; start?: string }) => {
        const listing = parseInput(requestListingSchema, filter);
        const path = `${REQUESTS_PATH}?${new URLSearchParams(filter).toString()}`;
        return read({ url, user, app }, path, ({ requests }) =>
          requests.list(AS_OPERATOR, listing),
        );
      },
    );

  withApproverOptions(parent.command('show <request-id>'))
    .description('show a request, with its old and new view')
    .action((id: string, options: ApproverOptions) =>
      read(options, pathOf(id), ({ requests }) => requests.read(AS_OPERATOR, parseId(id))),
    );

  parent
    .command('result <request-id>')
    .description('print the result of a request that this command made')
    .action((id: string) =>
      run(async ({ requests }) => {
        const outcome = await requests.result(AS_OPERATOR, parseId(id));
        if ('failure' in outcome)
          throw new VaultError(outcome.failure.code, outcome.failure.message);
        return outcome.body ?? undefined;
      }),
    );

  parent
    .command('withdraw <request-id>')
    .description('close a request that this command made')
    .action((id: string) =>
      run(({ review }, db) => db.write((tx) => review.withdraw(tx, AS_OPERATOR, parseId(id)))),
    );

  addApproverCommands(parent);
  addUserCommands(parent.command('users').description('manage the people who approve'));
}
