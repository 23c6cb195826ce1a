import { LRUCache } from 'lru-cache';
import { MINUTE, type Clock } from '../clock.js';

/** Past this many, the client that has been quiet for longest is forgotten. */
const MAX_CLIENTS = 100_000;

/** Each method gives the seconds that `client` must wait, or 0 if its request may go ahead. */
export interface RateLimiter {
  /** Counts a request. */
  secondsToWait(client: string): number;
  /** Counts a large one as so many more. It goes ahead if others have left it any room. */
  addWeight(client: string, requests: number): number;
}

/** Allows each client `perMinute` requests in the minute that starts with its first. */
export function createRateLimiter(perMinute: number, now: Clock, max = MAX_CLIENTS): RateLimiter {
  const windows = new LRUCache<string, { endsAt: number; count: number }>({ max });

  /** Adds `added` to the count, if `needed` more still fit. */
  function take(client: string, needed: number, added: number): number {
    const time = now();
    let window = windows.get(client);
    if (!window || window.endsAt <= time) {
      window = { endsAt: time + MINUTE, count: 0 };
      windows.set(client, window);
    }
    if (window.count + needed > perMinute) return Math.ceil((window.endsAt - time) / 1000);
    window.count += added;
    return 0;
  }

  return {
    secondsToWait: (client) => take(client, 1, 1),
    addWeight: (client, requests) => take(client, 0, requests),
  };
}
