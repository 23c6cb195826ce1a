import { authorize, isInBrowser, type Caller } from '../../access/index.js';
import {
  invalidInput,
  showInReply,
  VaultError,
  type Path,
  type Reader,
} from '../../platform/index.js';
import { isExpression } from '../expressions/evaluate.js';
import { idsFor } from './alias.js';
import { requireListedExpressions } from './allowed-expressions.js';
import { INTENT_NOT_FOUND, requireFuture, type TokenContext } from './context.js';
import { type Created, type Creation, type Plan } from './creation.js';
import { deduplicate, requireMayDeduplicate } from './deduplicate.js';
import { presentWritten } from './present.js';
import type { TokenReply } from './replies.js';
import type { TokenRequest } from './schemas.js';
import { newDraft, type Token } from './token.js';

async function findIntent(
  { intentStore }: TokenContext,
  db: Reader,
  caller: Caller,
  id: string,
  path: Path,
): Promise<Token> {
  if (isInBrowser(caller))
    throw new VaultError('forbidden', 'Only a private key can turn a token intent into a token.');
  const intent = await intentStore.find(db, id);
  if (intent) return intent;
  throw invalidInput([{ path: [...path, 'token_intent_id'], message: INTENT_NOT_FOUND }]);
}

/** Does the work of a creation that needs no write. */
export async function planToken(
  context: TokenContext,
  db: Reader,
  { caller, evaluator }: Pick<Creation, 'caller' | 'evaluator'>,
  request: TokenRequest,
  path: Path,
): Promise<Plan> {
  let intent: Token | undefined;
  const { type, data } =
    'token_intent_id' in request
      ? (intent = await findIntent(context, db, caller, request.token_intent_id, path))
      : request;

  const draft = newDraft({ ...request, type, data }, caller.id, context.now());
  // Reading needs one of a token's containers, but filing it somewhere needs each of them.
  for (const path of draft.containers) authorize(caller, 'token:create', { containers: [path] });
  const transform = authorize(caller, 'token:create', { containers: draft.containers });
  if (isInBrowser(caller) || (intent && transform !== 'reveal'))
    requireListedExpressions(caller, request);
  requireFuture(draft.expiresAt, draft.createdAt, path);
  if (request.deduplicate_token) requireMayDeduplicate(caller);

  return { request, path, wanted: context.derive(draft, evaluator, path), transform, intent };
}

async function openIdKeys(
  context: TokenContext,
  creation: Creation,
  id: TokenRequest['id'],
  path: Path,
) {
  const names = id && isExpression(id) ? creation.evaluator.keyNamesIn(id, [...path, 'id']) : [];
  return names.length > 0 ? context.openIdKeys(creation, names) : undefined;
}

async function insert(context: TokenContext, creation: Creation, plan: Plan): Promise<Created> {
  const { tx, caller, evaluator, entries, isIndexedLater } = creation;
  const { request, path, wanted, transform } = plan;
  const idKeys = await openIdKeys(context, creation, request.id, path);
  const idEvaluator = idKeys ? evaluator.withKeys(idKeys.encrypters) : evaluator;
  for (const id of idsFor(wanted, request.id, idEvaluator, path)) {
    const terms =
      id === wanted.id ? wanted.terms : [...wanted.terms, ...context.terms.termsOfId(id)];
    const token = { ...wanted, id, terms, isIndexedLater };
    if (id === wanted.id) await context.tokenStore.insert(tx, token);
    else if (!(await context.tokenStore.insertIfFree(tx, token))) continue;
    entries.push({ entityType: 'token', entityId: id, operation: 'create' });
    creation.created.push(token);
    await idKeys?.recordUse(token);
    return { token, reply: presentWritten(token, caller, transform, context.bins) };
  }
  throw new VaultError('conflict', 'No free id was found. Try again.');
}

/** Stores the planned token, or finds the one that it duplicates. */
export async function createToken(
  context: TokenContext,
  creation: Creation,
  plan: Plan,
): Promise<TokenReply> {
  const { tx, caller, entries } = creation;
  const { request, intent } = plan;
  if (intent)
    entries.push({ entityType: 'token_intent', entityId: intent.id, operation: 'convert' });
  const duplicate = request.deduplicate_token
    ? await deduplicate(context, creation, plan)
    : undefined;
  const { token, reply } = duplicate ?? (await insert(context, creation, plan));
  if (intent) await context.onConversion(tx, caller, intent, token);
  showInReply(tx, token.seq, token.expiresAt);
  return reply;
}
