import { Option, type Command } from 'commander';
import { REQUESTS_PATH, type RequestInfo, type SignedIn } from '../encryption/index.js';
import { SetupError, uuidSchema } from '../platform/index.js';
import { connectTo, type Send } from './remote.js';
import { withSecrets, type Ask } from './secrets.js';

export interface ApproverOptions {
  url?: string;
  user?: string;
  app?: boolean;
}

interface Session {
  send: Send;
  ask: Ask;
  authorization: string;
  password?: string;
}

export function parseId(id: string, name = 'request'): string {
  const parsed = uuidSchema.safeParse(id);
  if (parsed.success) return parsed.data;
  throw new SetupError(`Give the ${name}'s id, which is a UUID.`);
}

export const pathOf = (id: string): string => `${REQUESTS_PATH}/${parseId(id)}`;

const print = (reply: unknown) => console.log(JSON.stringify(reply, null, 2));

const withUrl = (command: Command) =>
  command.addOption(new Option('--url <url>', "the vault's address").env('CLOISTER_URL'));

export const withApproverOptions = (command: Command): Command =>
  withUrl(command)
    .option('--user <user-id>', 'act as this user, whose password is asked for')
    .addOption(
      new Option('--app', 'act as an application, whose key is asked for').conflicts('user'),
    );

async function signIn(send: Send, ask: Ask, userId: string | undefined): Promise<Session> {
  if (userId === undefined) {
    const key = (await ask('the API key')).trim();
    if (!/^\w+$/.test(key)) throw new SetupError('That is not an API key.');
    return { send, ask, authorization: `Bearer ${key}` };
  }
  const password = await ask('the password');
  const authorization = `Basic ${Buffer.from(`${userId}:${password}`).toString('base64')}`;
  const { access_token } = await send<SignedIn>('POST', '/sys/v1/session/auth', { authorization });
  return { send, ask, password, authorization: `Bearer ${access_token}` };
}

/** Approvers go through the API: with the master key, they would not need each other. */
export async function asApprover(
  { url, user, app }: ApproverOptions,
  task: (session: Session) => Promise<unknown>,
): Promise<void> {
  if (!user && !app) throw new SetupError('Say who you are, with --user <user-id> or --app.');
  const [send, userId] = [connectTo(url), user && parseId(user, 'user')];
  const reply = await withSecrets(async (ask) => task(await signIn(send, ask, userId)));
  if (reply !== undefined) print(reply);
}

async function enrol(send: Send, ask: Ask): Promise<unknown> {
  const enrolment_code = await ask('the enrolment code');
  const password = await ask('a new password');
  // It can never be reset, so a slip of the hand must not become it.
  if (process.stdin.isTTY && password !== (await ask('the password again'))) {
    throw new SetupError('The two passwords differ. The code has not been used.');
  }
  return send('POST', '/sys/v1/users/enrol', { body: { enrolment_code, password } });
}

async function approve(path: string, { user }: ApproverOptions, session: Session) {
  const { send, ask, authorization, password } = session;
  const { reviewers } = await send<RequestInfo>('GET', path, { authorization });
  const own = reviewers.find((reviewer) => user && reviewer.user === parseId(user));
  const totp = own?.requires_2fa ? await ask('the TOTP code') : undefined;
  const body = { password, totp };
  const request = await send<RequestInfo>('POST', `${path}/approve`, { authorization, body });
  if (request.status === 'FAILED') process.exitCode = 1;
  return request;
}

/** Adds the subcommands of `cloister approvals` that are for approvers. */
export function addApproverCommands(parent: Command): void {
  const add = (usage: string, description: string) =>
    withApproverOptions(parent.command(usage).description(description));

  withUrl(parent.command('enrol'))
    .description('spend an enrolment code, choose a password, and print your TOTP secret this once')
    .action(async ({ url }: ApproverOptions) => {
      const send = connectTo(url);
      print(await withSecrets((ask) => enrol(send, ask)));
    });

  add('confirm-2fa', 'show that your authenticator works').action((options: ApproverOptions) =>
    asApprover(options, async ({ send, ask, authorization }) => {
      const body = { totp: await ask('the TOTP code') };
      return send('POST', '/sys/v1/users/confirm_2fa', { authorization, body });
    }),
  );

  add('approve <request-id>', 'approve a request, which runs once its quorum is met').action(
    (id: string, options: ApproverOptions) => {
      const path = pathOf(id);
      return asApprover(options, (session) => approve(path, options, session));
    },
  );

  add('deny <request-id>', 'deny a request, which closes it')
    .option('--reason <text>', 'what to tell the requester')
    .action((id: string, { reason, ...options }: ApproverOptions & { reason?: string }) => {
      const path = `${pathOf(id)}/deny`;
      return asApprover(options, ({ send, authorization }) =>
        send('POST', path, { authorization, body: { reason } }),
      );
    });
}
