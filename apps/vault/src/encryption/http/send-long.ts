import { Readable } from 'node:stream';
import { createPace, untyped, type BodyOf, type Replier } from '../../platform/index.js';

const CHUNK_LENGTH = 512 * 1024;

/** A list as JSON, in as many pieces as `piecesOf` makes of its items. */
export function* listPieces<Item>(
  items: readonly Item[],
  piecesOf: (item: Item) => Iterable<string> = (item) => [JSON.stringify(item)],
): Generator<string> {
  yield '[';
  for (const [index, item] of items.entries()) {
    if (index > 0) yield ',';
    yield* piecesOf(item);
  }
  yield ']';
}

/** Sends JSON that may run to many megabytes, and lets other requests run while it is written. */
export async function sendLong(reply: Replier, pieces: Iterable<string>): Promise<void> {
  const pace = createPace();
  const chunks: Buffer[] = [];
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length >= CHUNK_LENGTH) {
      chunks.push(Buffer.from(text));
      text = '';
    }
    const turn = pace();
    if (turn) await turn;
  }
  const body = chunks.length === 0 ? text : Readable.from([...chunks, Buffer.from(text)]);
  await untyped(reply).type('application/json; charset=utf-8').send(body);
}

export const sendLongList = <Reply extends Replier>(
  reply: Reply,
  items: BodyOf<Reply> & readonly unknown[],
): Promise<void> => sendLong(reply, listPieces(items));
