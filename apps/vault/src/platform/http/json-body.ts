import { invalidInput, type Path } from '../errors/invalid-input.js';
import { VaultError } from '../errors/vault-error.js';
import { ExactNumber, numberOf, parseJson } from '../input/json.js';

const MAX_DEPTH = 32;
/** Each costs a hundred times as much to read as a plain one. */
const MAX_EXACT_NUMBERS = 10_000;

const utf8 = new TextDecoder('utf-8', { fatal: true });

const refusal = (path: Path, message: string) => invalidInput([{ path, message }]);

/** Refuses what would overflow a later walk, or would not come back as it was sent. */
function check(node: unknown, path: PropertyKey[], keepsNumbers: boolean): void {
  if (!keepsNumbers && typeof node === 'number' && Math.abs(node) > Number.MAX_SAFE_INTEGER) {
    throw refusal(path, 'This number is too large to keep exactly. Send it as a string.');
  }
  if (typeof node !== 'object' || node === null || node instanceof ExactNumber) return;
  if (path.length >= MAX_DEPTH)
    throw refusal([], `May be nested at most ${MAX_DEPTH} levels deep.`);

  for (const key of Array.isArray(node) ? node.keys() : Object.keys(node)) {
    path.push(key);
    if (key === '__proto__') throw refusal(path, 'This property name is not allowed.');
    check((node as Record<PropertyKey, unknown>)[key], path, keepsNumbers);
    path.pop();
  }
}

function parseExactly(text: string): unknown {
  let count = 0;
  return parseJson(text, (digits) => {
    const number = numberOf(digits);
    if (typeof number === 'number' || ++count <= MAX_EXACT_NUMBERS) return number;
    const message = `May hold at most ${MAX_EXACT_NUMBERS} numbers of over 15 digits. Send them as strings.`;
    throw refusal([], message);
  });
}

/** Parses a request's body. An empty one is undefined, as clients send that with a DELETE. */
export function parseJsonBody(bytes: Uint8Array, { keepsNumbers = false } = {}): unknown {
  if (bytes.length === 0) return undefined;
  let body: unknown;
  try {
    body = (keepsNumbers ? parseExactly : JSON.parse)(utf8.decode(bytes));
  } catch (error) {
    // The parser's own message quotes the text around the mistake.
    throw error instanceof VaultError ? error : refusal([], 'Is not valid JSON in UTF-8.');
  }
  check(body, [], keepsNumbers);
  return body;
}
