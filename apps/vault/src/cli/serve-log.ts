import type { DestinationStream } from 'pino';

/** Standard output, written once a turn of the event loop. A write a line cost reads a tenth. */
export function openServeLog(): DestinationStream {
  let waiting = '';
  function flush(): void {
    if (waiting) process.stdout.write(waiting);
    waiting = '';
  }
  // A full disk or a reader that has gone costs lines of the log, and must not end the process.
  process.stdout.on('error', () => undefined);
  process.on('exit', flush);
  return {
    write(line) {
      if (!waiting) setImmediate(flush);
      waiting += line;
    },
  };
}
