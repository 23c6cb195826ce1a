import { authorize, isInBrowser } from '../../access/index.js';
import { invalidInput, showInReply, VaultError, type Path } from '../../platform/index.js';
import { isExpression } from '../expressions/evaluate.js';
import { idsFor } from './alias.js';
import { requireListedExpressions } from './allowed-expressions.js';
import { INTENT_NOT_FOUND, requireFuture, type TokenContext } from './context.js';
import type { Creation } from './creation.js';
import { deduplicate } from './deduplicate.js';
import { presentWritten, type TokenReply } from './present.js';
import type { TokenRequest, TypedData } from './schemas.js';
import { newDraft } from './token.js';

/** The data of the request's intent. Its security code stays with the intent. */
async function takeFromIntent(
  { intentStore }: TokenContext,
  { tx, caller, entries }: Creation,
  id: string,
  path: Path,
): Promise<TypedData> {
  if (isInBrowser(caller))
    throw new VaultError('forbidden', 'Only a private key can turn a token intent into a token.');
  const intent = await intentStore.find(tx, id);
  if (!intent)
    throw invalidInput([{ path: [...path, 'token_intent_id'], message: INTENT_NOT_FOUND }]);
  entries.push({ entityType: 'token_intent', entityId: id, operation: 'convert' });
  return { type: intent.type, data: intent.data };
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

export async function createToken(
  context: TokenContext,
  creation: Creation,
  request: TokenRequest,
  path: Path = [],
): Promise<TokenReply> {
  const { tx, caller, evaluator, entries } = creation;
  const isConversion = 'token_intent_id' in request;
  const content = isConversion
    ? await takeFromIntent(context, creation, request.token_intent_id, path)
    : request;
  const draft = newDraft({ ...request, ...content }, caller.id, context.now());

  // Reading needs one of a token's containers, but filing it somewhere needs each of them.
  for (const path of draft.containers) authorize(caller, 'token:create', { containers: [path] });
  const transform = authorize(caller, 'token:create', { containers: draft.containers });
  if (isInBrowser(caller) || (isConversion && transform !== 'reveal'))
    requireListedExpressions(caller, request);
  requireFuture(draft.expiresAt, draft.createdAt, path);

  if (request.deduplicate_token) {
    const reply = await deduplicate(context, creation, draft, { transform, isConversion, path });
    if (reply) return reply;
  }
  const idKeys = await openIdKeys(context, creation, request.id, path);
  const idEvaluator = idKeys ? evaluator.withKeys(idKeys.encrypters) : evaluator;
  for (const id of idsFor(draft, request.id, idEvaluator, path)) {
    const token = context.derive({ ...draft, id }, evaluator, path);
    if (id === draft.id) await context.tokenStore.insert(tx, token);
    else if (!(await context.tokenStore.insertIfFree(tx, token))) continue;
    entries.push({ entityType: 'token', entityId: id, operation: 'create' });
    await idKeys?.recordUse(token);
    showInReply(tx, token.seq, token.expiresAt);
    return presentWritten(token, caller, transform, context.bins);
  }
  throw new VaultError('conflict', 'No free id was found. Try again.');
}
