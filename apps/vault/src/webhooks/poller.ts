const SHORTEST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 5_000;

export interface Poller {
  start(): void;
  /**
   * Says that work is about to appear. A transaction cannot tell when it commits, so the task runs
   * in a moment, and again after pauses that double.
   */
  wake(): void;
  /** Resolves once the task is not running, and never will again. */
  stop(): Promise<void>;
}

/** Runs `task`, which must not reject, every few seconds and never twice at once. */
export function createPoller(task: () => Promise<void>): Poller {
  let isActive = false;
  let pauseMs = LONGEST_PAUSE_MS;
  let timer: NodeJS.Timeout | undefined;
  let running: Promise<void> | undefined;

  function schedule(): void {
    clearTimeout(timer);
    if (isActive && !running) timer = setTimeout(run, pauseMs).unref();
  }

  function run(): void {
    pauseMs = Math.min(pauseMs * 2, LONGEST_PAUSE_MS);
    running = task().finally(() => {
      running = undefined;
      schedule();
    });
  }

  return {
    start() {
      isActive = true;
      run();
    },
    wake() {
      // Setting the timer again would let a stream of events put the task off for ever.
      if (pauseMs === SHORTEST_PAUSE_MS) return;
      pauseMs = SHORTEST_PAUSE_MS;
      schedule();
    },
    async stop() {
      isActive = false;
      clearTimeout(timer);
      await running;
    },
  };
}
