import type { Peer, Result } from '@cloister/protocol';
import { CloisterError, failure } from '../error.js';

/** Calls a frame with a deadline. */
export async function invoke(
  peer: Peer,
  name: string,
  args: unknown[],
  timeoutMs: number,
): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const deadline = new Promise<Result<unknown>>((resolve) => {
    const message = `The frame did not answer within ${timeoutMs} ms. Try again, or raise timeoutMs.`;
    timer = setTimeout(resolve, timeoutMs, { failure: { code: 'POSTMESSAGE_TIMEOUT', message } });
  });

  const result = await Promise.race([peer(name, args), deadline]).finally(() =>
    clearTimeout(timer),
  );
  if (!result)
    throw failure('MOUNT_ERROR', 'The frame was removed or reloaded before it answered.');
  if ('failure' in result) throw new CloisterError(result.failure);
  return result.value;
}
