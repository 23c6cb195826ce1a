import { decide, isInBrowser, type Transform } from '../../access/index.js';
import { mergePatch, showInReply, VaultError, type Path } from '../../platform/index.js';
import { fingerprintLock, tokenLock, type TokenContext } from './context.js';
import type { Creation } from './creation.js';
import { outlineOf, presentWritten, type TokenReply } from './present.js';
import type { Draft, Token } from './token.js';

interface Circumstances {
  /** What the caller may see of a token that it creates. */
  transform: Transform;
  isConversion: boolean;
  path: Path;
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
  draft: Draft,
  { transform, isConversion, path }: Circumstances,
): Promise<TokenReply | undefined> {
  const { tx, caller, evaluator, entries } = creation;
  if (isInBrowser(caller) && !caller.allow_deduplication) {
    throw new VaultError(
      'forbidden',
      'Deduplication would let a page test guesses at stored data. To accept that, set allow_deduplication on the application.',
    );
  }
  const wanted = context.derive(draft, evaluator, path);
  let twin = await lockTwin(context, creation, wanted);
  if (!twin) return undefined;

  const mayUpdate = decide(caller, 'token:update', twin) !== undefined;
  const isUpdated = mayUpdate && (isConversion || draft.securityCode !== undefined);
  if (isUpdated) {
    // A returning card brings a fresh security code, and an intent may bring a new expiry too.
    const news = isConversion && {
      data: mergePatch(twin.data, draft.data),
      metadata: { ...twin.metadata, ...draft.metadata },
    };
    const change = {
      securityCode: draft.securityCode,
      modifiedBy: caller.id,
      modifiedAt: draft.createdAt,
    };
    const updated = context.derive({ ...twin, ...news, ...change }, evaluator, path);
    await context.tokenStore.replace(tx, updated);
    twin = updated;
  }
  const operation = isUpdated ? 'update' : 'read';
  entries.push({ entityType: 'token', entityId: twin.id, operation, message: 'Deduplicated.' });

  showInReply(tx, twin.seq, twin.expiresAt);

  const readable = decide(caller, 'token:read', twin);
  // Whoever may not read the match gets its id, beside a summary of what it sent itself.
  const { card, bank, fingerprint } = presentWritten(wanted, caller, transform, context.bins);
  return {
    ...(readable
      ? presentWritten(twin, caller, readable, context.bins)
      : { ...outlineOf(twin), card, bank, fingerprint }),
    _extras: { deduplicated: true, deduplication_behavior: `${operation}_existing` },
  };
}
