import { Webhook } from 'standardwebhooks';
import { vi } from 'vitest';

/** Checks a request with the standard's own library, as a receiver would at `time`. */
export function verify(secret: string, request: { body: string; headers: object }, time: number) {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(time);
  try {
    return new Webhook(secret).verify(request.body, request.headers);
  } finally {
    clock.mockRestore();
  }
}
