import type { Result } from '@cloister/protocol';
import { CloisterError, failure } from '../error.js';

export type Peer = Record<PropertyKey, (...args: unknown[]) => Promise<Result<unknown>>>;

/** Calls a frame with a deadline. penpal's own would leave its timer running after the reply. */
export async function invoke(
  peer: Peer,
  name: PropertyKey,
  args: unknown[],
  timeoutMs: number,
): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const deadline = new Promise<Result<unknown>>((resolve) => {
    const message = `The frame did not answer within ${timeoutMs} ms. Try again, or raise timeoutMs.`;
    timer = setTimeout(resolve, timeoutMs, { failure: { code: 'POSTMESSAGE_TIMEOUT', message } });
  });

  let result: Result<unknown>;
  try {
    result = await Promise.race([peer[name]?.(...args) ?? deadline, deadline]);
  } catch {
    throw failure('MOUNT_ERROR', 'The frame was removed or reloaded before it answered.');
  } finally {
    clearTimeout(timer);
  }
  if ('failure' in result) throw new CloisterError(result.failure);
  return result.value;
}
