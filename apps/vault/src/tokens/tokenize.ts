import { isRecord, isTokenRequest } from '@cloister/rules';
import { invalidInput, issuesOf, type Issue, type Path } from '../errors/invalid-input.js';
import { tokenRequestSchema, type TokenRequest } from './schemas.js';

const MAX_TOKENS = 1_000;

/** Copies `node`, with each token request and each lone value put through `replace`. */
function mapLeaves(
  node: unknown,
  path: Path,
  replace: (leaf: unknown, path: Path) => unknown,
): unknown {
  if (node === null || node === undefined) return null;
  if (Array.isArray(node)) {
    return node.map((item, index) => mapLeaves(item, [...path, index], replace));
  }
  if (!isRecord(node) || isTokenRequest(node)) return replace(node, path);
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, mapLeaves(value, [...path, key], replace)]),
  );
}

/**
 * The reply to a `tokenize` body: its shape, with the result of `issue` in place of each token
 * request, and that result's id in place of each lone value. Throws if any part is invalid.
 */
export function mapTokenizeBody(
  body: unknown,
  issue: (request: TokenRequest, path: Path) => { id: string },
): unknown {
  const issues: Issue[] = [];
  let count = 0;

  const reply = mapLeaves(body, [], (leaf, path) => {
    if (++count > MAX_TOKENS) {
      throw invalidInput([{ path: [], message: `May hold at most ${MAX_TOKENS} tokens.` }]);
    }
    if (!isTokenRequest(leaf)) return issue({ type: 'token', data: leaf }, path).id;
    const request = tokenRequestSchema.safeParse(leaf);
    if (request.success) return issue(request.data, path);
    issues.push(...issuesOf(request.error, path));
    return null;
  });

  if (count === 0) issues.push({ path: [], message: 'Holds nothing to tokenize.' });
  if (issues.length > 0) throw invalidInput(issues);
  return reply;
}
