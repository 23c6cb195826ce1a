import { isTokenRequest } from '@cloister/rules';
import {
  invalidInput,
  isRecord,
  issuesOf,
  mapYielding,
  readInput,
  type Issue,
  type Path,
} from '../../platform/index.js';
import { tokenRequestSchema, type TokenRequest } from './schemas.js';

const MAX_TOKENS = 1_000;

/** `node`, with each token request and each lone value put through `replace`. It is not changed. */
function mapLeaves(
  node: unknown,
  replace: (leaf: unknown, path: Path) => unknown,
  path: PropertyKey[] = [],
): unknown {
  if (node === null || node === undefined) return null;
  if (!Array.isArray(node) && (!isRecord(node) || isTokenRequest(node))) return replace(node, path);

  let copy: object | undefined;
  for (const key of Array.isArray(node) ? node.keys() : Object.keys(node)) {
    const child: unknown = Reflect.get(node, key);
    path.push(key);
    const mapped = mapLeaves(child, replace, path);
    path.pop();
    if (mapped === child) continue;
    copy ??= Array.isArray(node) ? [...(node as unknown[])] : { ...(node as object) };
    Reflect.set(copy, key, mapped);
  }
  return copy ?? node;
}

/** The tokens that a request asks for. */
export interface Batch {
  size: number;
  /** Each part's request, in order. Rejects if any is invalid. */
  read(): Promise<{ request: TokenRequest; path: Path }[]>;
  /** The body's shape, with these in place of its parts. A lone value gets its token's id alone. */
  replyWith(tokens: readonly { id: string }[]): unknown;
}

export function batchOf(body: unknown): Batch {
  const leaves: { node: unknown; path: Path }[] = [];
  mapLeaves(body, (node, path) => {
    if (leaves.push({ node, path: [...path] }) <= MAX_TOKENS) return node;
    throw invalidInput([{ path: [], message: `May hold at most ${MAX_TOKENS} tokens.` }]);
  });
  if (leaves.length === 0)
    throw invalidInput([{ path: [], message: 'Holds nothing to tokenize.' }]);

  return {
    size: leaves.length,

    async read() {
      const issues: Issue[] = [];
      const parts = await mapYielding(leaves, ({ node, path }) => {
        const given = isTokenRequest(node) ? node : { type: 'token', data: node };
        const parsed = readInput(tokenRequestSchema, given);
        if (!parsed.success) issues.push(...issuesOf(parsed.error, path));
        return parsed.success ? [{ request: parsed.data, path }] : [];
      });
      if (issues.length > 0) throw invalidInput(issues);
      return parts.flat();
    },

    replyWith(tokens) {
      let next = 0;
      return mapLeaves(body, (node) =>
        isTokenRequest(node) ? tokens[next++] : tokens[next++]?.id,
      );
    },
  };
}

/** A request for one token, as a batch. */
export const batchOfOne = (request: TokenRequest): Batch => ({
  size: 1,
  read: () => Promise.resolve([{ request, path: [] }]),
  replyWith: ([token]) => token,
});
