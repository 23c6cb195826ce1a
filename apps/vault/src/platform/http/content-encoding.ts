import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import { codeOf } from '../errors/setup-error.js';

type Decoder = (bytes: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const isTooLarge = (error: unknown) => codeOf(error) === 'ERR_BUFFER_TOO_LARGE';

/** A gateway may unpack a body and leave its header. */
const decodeGzip: Decoder = async (bytes, options) =>
  bytes[0] === 0x1f && bytes[1] === 0x8b ? promisify(gunzip)(bytes, options) : bytes;

/** RFC 9110 asks for zlib's wrapper, which some servers leave out. */
const decodeDeflate: Decoder = (bytes, options) =>
  promisify(inflate)(bytes, options).catch((error: unknown) => {
    if (isTooLarge(error)) throw error;
    return promisify(inflateRaw)(bytes, options);
  });

const DECODERS = new Map<string, Decoder>([
  ['gzip', decodeGzip],
  ['deflate', decodeDeflate],
  ['br', promisify(brotliDecompress)],
]);

/** The rest of IANA's registry. Any other name, such as `UTF-8` or `none`, means nothing. */
const UNSUPPORTED = ['aes128gcm', 'compress', 'dcb', 'dcz', 'exi', 'pack200-gzip', 'zstd'];
const MAX_LAYERS = 3;

/** Why a body could not be unpacked. */
export type Flaw = 'too_large' | 'damaged' | 'unsupported';

/** Undoes the `encoding` of a body, which may then have `limit` bytes. */
export async function unpack(
  bytes: Buffer,
  encoding: string | undefined,
  limit: number,
): Promise<Buffer | Flaw> {
  if (encoding === undefined || bytes.length === 0) return bytes;
  const names = encoding.split(',').map((it) => it.trim().toLowerCase().replace(/^x-/, ''));
  const decoders = names.flatMap((name) => DECODERS.get(name) ?? []).reverse();
  if (decoders.length > MAX_LAYERS || names.some((it) => UNSUPPORTED.includes(it)))
    return 'unsupported';
  try {
    for (const decode of decoders) bytes = await decode(bytes, { maxOutputLength: limit });
    return bytes;
  } catch (error) {
    return isTooLarge(error) ? 'too_large' : 'damaged';
  }
}
