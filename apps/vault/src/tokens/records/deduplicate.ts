import { isDeepStrictEqual } from 'node:util';
import { decide, isInBrowser, NotAllowed, type Caller } from '../../access/index.js';
import { mergePatch } from '../../platform/index.js';
import { fingerprintLock, tokenLock, type TokenContext } from './context.js';
import { type Created, type Creation, type Plan } from './creation.js';
import { outlineOf, presentWritten } from './present.js';
import type { TokenReply } from './replies.js';
import type { Token } from './token.js';

export function requireMayDeduplicate(caller: Caller): void {
  if (!isInBrowser(caller) || caller.allow_deduplication) return;
  throw new NotAllowed(
    'Deduplication would let a page test guesses at stored data. To accept that, set allow_deduplication on the application.',
    { allow_deduplication: true },
  );
}

async function lockTwin(
  { database, tokenStore }: TokenContext,
  { tx }: Creation,
  wanted: Token,
): Promise<Token | undefined> {
  await database.lock(tx, fingerprintLock(wanted.fingerprint));
  const twin = await tokenStore.findTwin(tx, wanted);
  if (!twin) return undefined;
  // It may be patched or deleted until its own lock is ours, so it is looked for again.
  await database.lock(tx, tokenLock(twin.id));
  return tokenStore.findTwin(tx, wanted);
}

/** Answers a request with the token that already holds its data, if there is one. */
export async function deduplicate(
  context: TokenContext,
  creation: Creation,
  { wanted, transform, intent, path }: Plan,
): Promise<Created | undefined> {
  const { tx, caller, evaluator, entries } = creation;
  const isConversion = intent !== undefined;
  let twin = await lockTwin(context, creation, wanted);
  if (!twin) return undefined;

  const mayUpdate = decide(caller, 'token:update', twin) !== undefined;
  const isUpdated = mayUpdate && (isConversion || wanted.securityCode !== undefined);
  if (isUpdated) {
    // A returning card brings a fresh security code, and an intent may bring a new expiry too.
    const news = isConversion && {
      data: mergePatch(twin.data, wanted.data),
      metadata: { ...twin.metadata, ...wanted.metadata },
    };
    const change = {
      securityCode: wanted.securityCode,
      modifiedBy: caller.id,
      modifiedAt: wanted.createdAt,
    };
    const updated = context.derive({ ...twin, ...news, ...change }, evaluator, path);
    await context.tokenStore.replace(tx, updated);
    // The same card again is no news, though its security code is fresh.
    if (!isDeepStrictEqual([twin.data, twin.metadata], [updated.data, updated.metadata]))
      await context.announce(tx, 'token.updated', [updated]);
    twin = updated;
  }
  const operation = isUpdated ? 'update' : 'read';
  entries.push({ entityType: 'token', entityId: twin.id, operation, message: 'Deduplicated.' });

  const readable = decide(caller, 'token:read', twin);
  // Whoever may not read the match gets its id, beside a summary of what it sent itself.
  const { card, bank, fingerprint } = presentWritten(wanted, caller, transform, context.bins);
  const reply: TokenReply = {
    ...(readable
      ? presentWritten(twin, caller, readable, context.bins)
      : { ...outlineOf(twin), card, bank, fingerprint }),
    _extras: { deduplicated: true, deduplication_behavior: `${operation}_existing` },
  };
  return { token: twin, reply };
}
