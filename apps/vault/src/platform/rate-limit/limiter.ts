import { LRUCache } from 'lru-cache';
import { MINUTE, type Clock } from '../clock.js';

/** Past this many, the client that has been quiet for longest is forgotten. */
const MAX_CLIENTS = 100_000;

export interface RateLimiter {
  /** Counts a request by `client`. Gives 0 if it may go ahead. */
  secondsToWait(client: string): number;
}

/** Allows each client `perMinute` requests in the minute that starts with its first. */
export function createRateLimiter(perMinute: number, now: Clock, max = MAX_CLIENTS): RateLimiter {
  const windows = new LRUCache<string, { endsAt: number; count: number }>({ max });
  return {
    secondsToWait(client) {
      const time = now();
      let window = windows.get(client);
      if (!window || window.endsAt <= time) {
        window = { endsAt: time + MINUTE, count: 0 };
        windows.set(client, window);
      }
      window.count += 1;
      return window.count <= perMinute ? 0 : Math.ceil((window.endsAt - time) / 1000);
    },
  };
}
