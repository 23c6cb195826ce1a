import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate } from 'node:zlib';
import { codeOf } from '../errors/setup-error.js';
import { VaultError } from '../errors/vault-error.js';

export const MAX_REPLY_BYTES = 4 * 1024 * 1024;

type Decoder = (bytes: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const DECODERS = new Map<string, Decoder>([
  ['identity', (bytes) => Promise.resolve(bytes)],
  ['gzip', promisify(gunzip)],
  ['deflate', promisify(inflate)],
  ['br', promisify(brotliDecompress)],
]);

export const unusable = (reason: string): VaultError =>
  new VaultError('destination_failed', `The destination answered, but its reply ${reason}.`);
const tooLarge = () => unusable(`is over ${MAX_REPLY_BYTES} bytes`);

/** Reads and decompresses a reply's body, which must keep to the limit both before and after. */
export async function readReply(body: AsyncIterable<Buffer>, encoding: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of body) {
    length += chunk.length;
    if (length > MAX_REPLY_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  if (length === 0) return Buffer.alloc(0);

  const decode = DECODERS.get(encoding.toLowerCase());
  if (!decode) throw unusable('has an unknown Content-Encoding');
  return decode(Buffer.concat(chunks), { maxOutputLength: MAX_REPLY_BYTES }).catch(
    (error: unknown) => {
      throw codeOf(error) === 'ERR_BUFFER_TOO_LARGE' ? tooLarge() : unusable('is damaged');
    },
  );
}
