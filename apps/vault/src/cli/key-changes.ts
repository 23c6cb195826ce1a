import type { Command } from 'commander';
import { OPERATOR } from '../access/index.js';
import type { Vault } from '../app/index.js';
import {
  submissionSchema,
  type Group,
  type KeyInfo,
  type KeyOperations,
  type Params,
} from '../encryption/index.js';
import { parseInput, uuidSchema, VaultError } from '../platform/index.js';
import { runAsOperator } from './operator.js';

/** An operation, with what its route would be sent. */
export interface Change {
  operation: keyof KeyOperations;
  params?: Params;
  body?: object;
}

/** Looks `text` up as an id if it could be one, and failing that as a name. */
async function byIdOrName<Found>(
  text: string,
  byId: (id: string) => Promise<Found>,
  byName: (name: string) => Promise<Found>,
): Promise<Found> {
  const given = text.trim();
  if (!uuidSchema.safeParse(given).success) return byName(given);
  return byId(given).catch((error: unknown) => {
    if (!(error instanceof VaultError && error.code === 'not_found')) throw error;
    return byName(given).catch(() => Promise.reject(error));
  });
}

export const findKey = ({ encryption }: Vault, text: string): Promise<KeyInfo> =>
  byIdOrName(
    text,
    (kid) => encryption.cryptoKeys.keys.read(OPERATOR, { kid }),
    (name) => encryption.cryptoKeys.keys.read(OPERATOR, { name }),
  );

export const findGroup = ({ encryption }: Vault, text: string): Promise<Group> =>
  byIdOrName(
    text,
    (id) => encryption.cryptoKeys.groupReader.read(OPERATOR, { id }),
    (name) => encryption.cryptoKeys.groupReader.read(OPERATOR, { name }),
  );

/** As JSON, which drops the options that were not given. */
const bodyOf = ({ body = {} }: Change): unknown => JSON.parse(JSON.stringify(body));

/** Makes `change` as the operator, who is subject to policies like any caller. */
async function makeChange(vault: Vault, change: Change): Promise<unknown> {
  const { database } = vault.platform;
  const { cryptoKeys, guard } = vault.encryption;
  const operation = cryptoKeys.operations[change.operation];
  const { params = {} } = change;
  const body = parseInput(operation.body, bodyOf(change));
  const result = await database.write((tx) => operation.run(tx, OPERATOR, params, body, guard));
  if (operation.erases) await database.scrub();
  return result;
}

function requestChange(vault: Vault, change: Change, description?: string): Promise<unknown> {
  const { method, path } = vault.encryption.cryptoKeys.operations[change.operation];
  const operation = path.replace(/:(\w+)/g, (_, name: string) => change.params?.[name] ?? '');
  const submission = { method, operation, body: bodyOf(change), description };
  return vault.encryption.approvals.requests.submit(
    { caller: OPERATOR },
    parseInput(submissionSchema, submission),
    (work) => vault.platform.database.write(work),
  );
}

/** Makes `command` carry out the change that `plan` draws up from its argument and options. */
export function changes(
  command: Command,
  plan: (vault: Vault, argument: string, options: never) => Promise<Change>,
): void {
  command
    .option('--request-approval [description]', "ask the group's quorum, which then runs it")
    .action((argument: string, options: object) =>
      runAsOperator(async (vault) => {
        const change = await plan(vault, argument, options as never);
        const { requestApproval } = command.opts<{ requestApproval?: string | true }>();
        if (requestApproval === undefined) return makeChange(vault, change);
        return requestChange(vault, change, requestApproval === true ? undefined : requestApproval);
      }),
    );
}
