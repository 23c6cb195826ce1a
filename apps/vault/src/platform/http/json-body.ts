import { invalidInput, type Path } from '../errors/invalid-input.js';
import { VaultError } from '../errors/vault-error.js';
import { ExactNumber, numberOf, parseJson } from '../input/json.js';

const MAX_DEPTH = 32;
/** Each costs a hundred times as much to read as a plain one. */
const MAX_EXACT_NUMBERS = 10_000;

/** Only a token's data has any use for more, and a schema would take long to refuse them. */
const MAX_MEMBERS = 1000;

const utf8 = new TextDecoder('utf-8', { fatal: true });

const refusal = (path: Path, message: string) => invalidInput([{ path, message }]);

/** Refuses what would overflow a later walk, or would not come back as it was sent. */
export function checkJson(node: unknown, holdsData = false, path: PropertyKey[] = []): void {
  if (!holdsData && typeof node === 'number' && Math.abs(node) > Number.MAX_SAFE_INTEGER) {
    throw refusal(path, 'This number is too large to keep exactly. Send it as a string.');
  }
  if (typeof node !== 'object' || node === null || node instanceof ExactNumber) return;
  if (path.length >= MAX_DEPTH)
    throw refusal([], `May be nested at most ${MAX_DEPTH} levels deep.`);

  const names = Array.isArray(node) ? undefined : Object.keys(node);
  if (!holdsData && names && names.length > MAX_MEMBERS)
    throw refusal(path, `May have at most ${MAX_MEMBERS} properties.`);

  for (const key of names ?? (node as unknown[]).keys()) {
    if (key === '__proto__') throw refusal([...path, key], 'This property name is not allowed.');
    const child = (node as Record<PropertyKey, unknown>)[key];
    if (holdsData && typeof child !== 'object') continue;
    path.push(key);
    checkJson(child, holdsData, path);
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

/** The first half of `parseJsonBody`. An empty body is undefined, as clients send with a DELETE. */
export function parseUnchecked(bytes: Uint8Array, holdsData = false): unknown {
  if (bytes.length === 0) return undefined;
  try {
    return (holdsData ? parseExactly : JSON.parse)(utf8.decode(bytes));
  } catch (error) {
    // The parser's own message quotes the text around the mistake.
    throw error instanceof VaultError ? error : refusal([], 'Is not valid JSON in UTF-8.');
  }
}

export function parseJsonBody(bytes: Uint8Array, holdsData = false): unknown {
  const body = parseUnchecked(bytes, holdsData);
  checkJson(body, holdsData);
  return body;
}
