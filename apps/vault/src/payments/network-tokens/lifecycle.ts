import type { Actor } from '../../access/index.js';
import { VaultError } from '../../platform/index.js';
import {
  entry,
  isNotFound,
  networkTokenNotFound,
  requireProvider,
  type NetworkTokenContext,
} from './context.js';
import { announce } from './events.js';
import type { Cryptogram, Status } from './providers/provider.js';
import type { NetworkToken } from './record.js';

const TRANSITIONS = {
  suspend: { from: 'active', to: 'suspended' },
  resume: { from: 'suspended', to: 'active' },
  lapse: { from: 'active', to: 'inactive' },
} as const;

export type Transition = 'suspend' | 'resume';

function requireStatus({ status }: NetworkToken, needed: Status, code: 'conflict' | 'invalid') {
  if (status === needed) return;
  throw new VaultError(code, `This network token is ${status}, and must be ${needed} for this.`);
}

export const requireActive = (token: NetworkToken): void =>
  requireStatus(token, 'active', 'invalid');

function saveTransition(
  context: NetworkTokenContext,
  { id, slot }: NetworkToken,
  transition: keyof typeof TRANSITIONS,
  actor: Actor,
): Promise<NetworkToken> {
  const { database, store, audit, now } = context;
  const { from, to } = TRANSITIONS[transition];
  return database.write(async (tx) => {
    const before = await store.lock(tx, slot);
    if (before?.id !== id) throw networkTokenNotFound();
    requireStatus(before, from, 'conflict');
    const after = { ...before, status: to, modifiedBy: actor.id, modifiedAt: now() };
    await store.replace(tx, after);
    await audit.record(tx, actor, entry(after, transition));
    await announce(context, tx, 'network_token.updated', after);
    return after;
  });
}

/** Suspends or resumes `token`, at the provider first. */
export async function changeStatus(
  context: NetworkTokenContext,
  token: NetworkToken,
  transition: Transition,
  actor: Actor,
): Promise<NetworkToken> {
  const { from, to } = TRANSITIONS[transition];
  requireStatus(token, from, 'conflict');
  const provider = requireProvider(context, token);
  // The other may belong to a card that this caller does not reach, and must go on working.
  const isNeeded = to === 'suspended' && (await context.store.isShared(token, 'active'));
  if (!isNeeded) await provider.setStatus(token.reference, to);
  return saveTransition(context, token, transition, actor);
}

/** A cryptogram for one payment. It is never stored. */
export async function fetchCryptogram(
  context: NetworkTokenContext,
  token: NetworkToken,
  actor: Actor,
): Promise<Cryptogram> {
  requireActive(token);
  const provider = requireProvider(context, token);
  const cryptogram = await provider.cryptogram(token.reference).catch(async (error: unknown) => {
    // Deleted at the provider's end. Once inactive, it is replaced when its card is next used.
    if (isNotFound(error)) await saveTransition(context, token, 'lapse', actor);
    throw error;
  });
  await context.audit.append(actor, entry(token, 'cryptogram'));
  return cryptogram;
}
