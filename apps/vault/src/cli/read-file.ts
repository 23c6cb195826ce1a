import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import iconv from 'iconv-lite';
import { codeOf, SetupError } from '../platform/index.js';

/** Only these are composed: NFC would also swap some lone characters, and so move a range's end. */
const DECOMPOSED = /[\u1100-\u11ff]{2,}|\p{L}\p{M}+/gu;

const nameOf = (file: string) => (file === '-' ? 'standard input' : file);

/** The bytes of a file, or of standard input for `-`. `label` names it in an error. */
export function readBytes(file: string, label = nameOf(file)): Promise<Buffer> {
  return (file === '-' ? buffer(process.stdin) : readFile(file)).catch((error: unknown) => {
    throw new SetupError(`Cannot read ${label} (${String(codeOf(error))}).`);
  });
}

/** Decodes Unicode that begins in ASCII, whose zero bytes tell its width. A mark is dropped. */
export function decodeUnicode(bytes: Buffer): string {
  const zeros = bytes.subarray(0, 8).filter((byte) => byte === 0).length;
  const encoding = zeros > 4 ? 'utf-32' : zeros > 0 ? 'utf-16' : 'utf-8';
  // DOS programs end a file with Ctrl+Z.
  return iconv.decode(bytes, encoding).replaceAll('\x1a', ' ').trimEnd();
}

/** Reads a JSON object as editors and shells save it. No error quotes the file. */
export async function readJsonObject(file: string): Promise<object> {
  const text = decodeUnicode(await readBytes(file)).replace(DECOMPOSED, (it) => it.normalize());
  const refusal = (problem: string, index = NaN) => {
    const line = index >= 0 ? `, line ${text.slice(0, index).split(/\r\n?|\n/).length}` : '';
    return new SetupError(`In ${nameOf(file)}${line}: ${problem}`);
  };
  // To guess at a code page could give a key another alphabet, for good.
  const damage = text.indexOf('\uFFFD');
  if (damage >= 0) throw refusal('This is not Unicode text. Save it as UTF-8.', damage);

  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const problem =
      'This is not JSON, which has straight quotes and no comments or trailing commas.';
    throw refusal(problem, Number(/at position (\d+)/.exec(String(error))?.[1]));
  }
  if (typeof parsed === 'object' && parsed !== null && !Array.isArray(parsed)) return parsed;
  throw refusal('This must be a JSON object.');
}
