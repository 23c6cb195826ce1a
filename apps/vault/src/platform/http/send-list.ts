import { Readable } from 'node:stream';
import { stringifyJson } from '../input/json.js';
import { mapYielding } from '../pace.js';
import { untyped, type BodyOf, type Replier } from './replies.js';

/** Up to this, one write is quicker than a stream. */
const SMALL_BYTES = 1 << 20;

/** Sends a page whose items may be large, and lets other requests run between them. */
export async function sendList<Reply extends Replier>(
  reply: Reply,
  page: BodyOf<Reply> & { data: readonly object[] },
): Promise<void> {
  const { data, ...rest }: { data: readonly object[] } = page;
  const items = await mapYielding(data, (item, index) =>
    Buffer.from((index > 0 ? ',' : '') + stringifyJson(item)),
  );
  const head = Buffer.from(`${stringifyJson(rest).slice(0, -1)},"data":[`);
  const pieces = [head, ...items, Buffer.from(']}')];
  const bytes = pieces.reduce((sum, { length }) => sum + length, 0);
  await untyped(reply)
    .type('application/json; charset=utf-8')
    .header('content-length', bytes)
    .send(bytes <= SMALL_BYTES ? Buffer.concat(pieces) : Readable.from(pieces));
}
