import { invalidInput, type Path } from '../errors/invalid-input.js';

export const MAX_BODY_BYTES = 1024 * 1024;
const MAX_DEPTH = 32;

const utf8 = new TextDecoder('utf-8', { fatal: true });

const refusal = (path: Path, message: string) => invalidInput([{ path, message }]);

/** Refuses what would overflow a later walk, or would not come back as it was sent. */
function check(node: unknown, path: PropertyKey[]): void {
  if (typeof node === 'number' && Math.abs(node) > Number.MAX_SAFE_INTEGER) {
    throw refusal(path, 'This number is too large to keep exactly. Send it as a string.');
  }
  if (typeof node !== 'object' || node === null) return;
  if (path.length >= MAX_DEPTH)
    throw refusal([], `May be nested at most ${MAX_DEPTH} levels deep.`);

  for (const [key, child] of Array.isArray(node) ? node.entries() : Object.entries(node)) {
    path.push(key);
    if (key === '__proto__') throw refusal(path, 'This property name is not allowed.');
    check(child, path);
    path.pop();
  }
}

/** Parses a request's body. An empty one is undefined, as clients send that with a DELETE. */
export function parseJsonBody(bytes: Uint8Array): unknown {
  if (bytes.length === 0) return undefined;
  let body: unknown;
  try {
    body = JSON.parse(utf8.decode(bytes));
  } catch {
    // The parser's own message quotes the text around the mistake.
    throw refusal([], 'Is not valid JSON in UTF-8.');
  }
  check(body, []);
  return body;
}
