import { authorize, decide, TRANSFORMS, type Caller, type Permission } from '../../access/index.js';
import {
  eraseRepliesAt,
  isRecord,
  showInReply,
  VaultError,
  type Transaction,
} from '../../platform/index.js';
import { requireListedExpressions } from './allowed-expressions.js';
import { applyPatch, removesSecurityCode } from './apply-patch.js';
import {
  fingerprintLock,
  requireFuture,
  tokenLock,
  tokenNotFound,
  type TokenContext,
} from './context.js';
import type { Call } from './creation.js';
import { outlineOf, presentWritten } from './present.js';
import type { TokenReply } from './replies.js';
import type { TokenPatch } from './schemas.js';
import type { Draft, Token } from './token.js';

const onlySecurityCode = () =>
  new VaultError('forbidden', 'A public key may update only the "cvc" in the data of a card.');

function setsOnlySecurityCode({ data, ...rest }: TokenPatch): boolean {
  const isCode = isRecord(data) && Object.keys(data).join() === 'cvc' && data.cvc !== null;
  return isCode && Object.keys(rest).length === 0;
}

const revealsTo = (caller: Caller, token: Draft): boolean =>
  (['token:read', 'token:update'] as const).some((it) => decide(caller, it, token) === 'reveal');

/** Each of these gets at a card's data, or its money, without reading it. */
const WAYS_TO_USE = [
  'token:use',
  'payment:create',
  'network-token:create',
  'network-token:reveal',
  'network-token:cryptogram',
] as const;

function gainsReach(caller: Caller, before: Draft, after: Draft): boolean {
  if (revealsTo(caller, before)) return false;
  const reachOf = (way: Permission, token: Draft): number =>
    TRANSFORMS.findIndex((transform) => transform === decide(caller, way, token));
  const isGained = (way: Permission) => reachOf(way, after) > reachOf(way, before);
  return revealsTo(caller, after) || WAYS_TO_USE.some(isGained);
}

function authorizeMove(caller: Caller, before: Draft, after: Draft): void {
  const moves = [...before.containers, ...after.containers].filter(
    (path) => before.containers.includes(path) !== after.containers.includes(path),
  );
  for (const path of moves)
    authorize(caller, 'token:update', { id: before.id, containers: [path] });
  if (gainsReach(caller, before, after)) {
    throw new VaultError(
      'forbidden',
      'This key may not see or use the data, so it cannot move the token to a container where it could.',
    );
  }
}

async function refuseDuplicate(
  { database, tokenStore }: TokenContext,
  tx: Transaction,
  token: Token,
): Promise<void> {
  await database.lock(tx, fingerprintLock(token.fingerprint));
  if (!(await tokenStore.findTwin(tx, token))) return;
  throw new VaultError(
    'conflict',
    'Another token in these containers has the same fingerprint. Use that one, or set deduplicate_token to false.',
  );
}

export async function updateToken(
  context: TokenContext,
  { tx, caller, evaluator }: Call,
  id: string,
  patch: TokenPatch,
): Promise<TokenReply> {
  const { database, tokenStore, audit, now } = context;
  const isPublic = caller.type === 'public';
  authorize(caller, 'token:update');
  if (isPublic && !setsOnlySecurityCode(patch)) throw onlySecurityCode();
  requireFuture(patch.expires_at, now(), []);

  await database.lock(tx, tokenLock(id));
  const before = await tokenStore.find(tx, id);
  if (!before) throw tokenNotFound();
  const transform = authorize(caller, 'token:update', before);
  if (isPublic && before.type !== 'card') throw onlySecurityCode();
  if (caller.type === 'session' || !revealsTo(caller, before))
    requireListedExpressions(caller, patch);

  const draft = { ...applyPatch(before, patch), modifiedBy: caller.id, modifiedAt: now() };
  authorizeMove(caller, before, draft);
  const after = context.derive(draft, evaluator, []);
  const mayClash = patch.deduplicate_token || after.fingerprint !== before.fingerprint;
  if (after.settings.deduplicate_token && mayClash) await refuseDuplicate(context, tx, after);

  await tokenStore.replace(tx, after);
  if (removesSecurityCode(after, patch)) await tokenStore.codes.erase(tx, after);
  await audit.record(tx, caller, { entityType: 'token', entityId: after.id, operation: 'update' });
  await context.announce(tx, 'token.updated', [after]);
  if (after.expiresAt !== before.expiresAt) await eraseRepliesAt(tx, after.seq, after.expiresAt);
  showInReply(tx, after.seq, after.expiresAt);
  // Anyone has the public key, so knowing a token's id must not be enough to read its summary.
  return isPublic ? outlineOf(after) : presentWritten(after, caller, transform, context.bins);
}
