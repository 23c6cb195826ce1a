import { repeat } from './repeat.js';
import type { Server } from './server.js';

/** Repeats `task` from when `server` is ready until it closes. Its errors are logged as `failure`. */
export function repeatWhileServing(
  server: Server,
  task: () => Promise<void>,
  pauseMs: number,
  failure: string,
): void {
  let stop: (() => Promise<void>) | undefined;
  server.addHook('onReady', (done) => {
    stop = repeat(task, pauseMs, (err) => server.log.error({ err }, failure));
    done();
  });
  server.addHook('onClose', async () => stop?.());
}
