import { isRecord } from './json.js';

/**
 * Whether a node of a `tokenize` body describes a token, as opposed to holding things to tokenize.
 * The coordinator and the vault must agree on this, so it looks at keys alone: no value that is
 * filled in on the way can change the answer.
 */
export function isTokenRequest(node: unknown): node is Record<string, unknown> {
  if (!isRecord(node)) return false;
  return (
    Object.hasOwn(node, 'token_intent_id') ||
    (Object.hasOwn(node, 'type') && Object.hasOwn(node, 'data'))
  );
}
