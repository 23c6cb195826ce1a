import { isTokenRequest } from '@cloister/rules';
import {
  invalidInput,
  isRecord,
  issuesOf,
  readInput,
  type Issue,
  type Path,
} from '../../platform/index.js';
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

interface Leaf {
  request: TokenRequest;
  path: Path;
  /** A lone value is answered with its token's id alone. */
  isLoneValue: boolean;
}

/** What a body asks for, in order. Throws if any part is invalid. */
function leavesOf(body: unknown): Leaf[] {
  const leaves: Leaf[] = [];
  const issues: Issue[] = [];
  let count = 0;

  mapLeaves(body, [], (node, path) => {
    if (++count > MAX_TOKENS) {
      throw invalidInput([{ path: [], message: `May hold at most ${MAX_TOKENS} tokens.` }]);
    }
    const isLoneValue = !isTokenRequest(node);
    const parsed = readInput(
      tokenRequestSchema,
      isLoneValue ? { type: 'token', data: node } : node,
    );
    if (parsed.success) leaves.push({ request: parsed.data, path, isLoneValue });
    else issues.push(...issuesOf(parsed.error, path));
  });

  if (count === 0) issues.push({ path: [], message: 'Holds nothing to tokenize.' });
  if (issues.length > 0) throw invalidInput(issues);
  return leaves;
}

/** The reply to a `tokenize` body: its shape, with what `issue` made in place of each leaf. */
export async function tokenizeBody(
  body: unknown,
  issue: (request: TokenRequest, path: Path) => Promise<{ id: string }>,
): Promise<unknown> {
  const replies: unknown[] = [];
  for (const { request, path, isLoneValue } of leavesOf(body)) {
    const token = await issue(request, path);
    replies.push(isLoneValue ? token.id : token);
  }
  return mapLeaves(body, [], () => replies.shift());
}
