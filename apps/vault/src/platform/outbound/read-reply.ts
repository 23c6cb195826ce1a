import { VaultError, type FieldErrors, type VaultErrorCode } from '../errors/vault-error.js';
import { unpack, type Flaw } from '../http/content-encoding.js';

export const MAX_REPLY_BYTES = 4 * 1024 * 1024;

/** The destination has answered, and so may have acted, but its reply cannot be used. */
export class UnusableReply extends VaultError {
  constructor(
    readonly destinationStatus: number,
    reason: string,
    { code = 'destination_failed', fields }: { code?: VaultErrorCode; fields?: FieldErrors } = {},
  ) {
    super(code, `The destination answered ${destinationStatus}, but its reply ${reason}`, fields);
  }
}

const FLAWS: Record<Flaw, string> = {
  too_large: `is over ${MAX_REPLY_BYTES} bytes.`,
  damaged: 'is damaged.',
  unsupported: 'has an unknown Content-Encoding.',
};

/** Reads and decompresses a reply's body, which must keep to the limit both before and after. */
export async function readReply(
  { statusCode, body }: { statusCode: number; body: AsyncIterable<Buffer> },
  encoding: string | undefined,
  signal: AbortSignal,
): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of body) {
      if ((length += chunk.length) > MAX_REPLY_BYTES) break;
      chunks.push(chunk);
    }
  } catch {
    throw signal.aborted
      ? new UnusableReply(statusCode, 'did not end in time.', { code: 'destination_timeout' })
      : new UnusableReply(statusCode, 'was cut short.');
  }
  if (length > MAX_REPLY_BYTES) throw new UnusableReply(statusCode, FLAWS.too_large);
  const bytes = await unpack(Buffer.concat(chunks), encoding, MAX_REPLY_BYTES);
  if (typeof bytes === 'string') throw new UnusableReply(statusCode, FLAWS[bytes]);
  return bytes;
}
