import { expect, it } from 'vitest';
import { z } from 'zod';
import { clusteredId } from './clustered-id.js';

const prefixesOf = (ids: string[]) => new Set(ids.map((id) => id.slice(0, 4)));

it('shares a prefix only within a burst', () => {
  const start = performance.now();
  const quiet = Array.from({ length: 50 }, (_, n) => clusteredId(start + 1000 * n));
  expect(prefixesOf(quiet).size).toBeGreaterThan(40);

  const burst = Array.from({ length: 256 }, () => clusteredId(start + 60_000));
  expect(prefixesOf(burst).size).toBe(1);
  expect(new Set(burst).size).toBe(256);
  for (const id of burst) z.uuidv4().parse(id);
});
