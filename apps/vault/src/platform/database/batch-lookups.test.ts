import { describe, expect, it, vi } from 'vitest';
import { batchLookups } from './batch-lookups.js';

function setUp() {
  const findAll = vi.fn(async (keys: string[]) => ({
    rows: keys.filter((key) => key !== 'missing').map((key) => ({ key })),
  }));
  return { findAll, find: batchLookups(findAll, (row) => row.key) };
}

describe('batched lookups', () => {
  it('share one query, and each get their own row', async () => {
    const { find, findAll } = setUp();
    const rows = await Promise.all(['a', 'missing', 'b', 'a'].map(find));
    expect(rows).toEqual([{ key: 'a' }, undefined, { key: 'b' }, { key: 'a' }]);
    expect(findAll.mock.calls).toEqual([[['a', 'missing', 'b']]]);
  });

  it('never join a query that has begun, which could miss a revocation', async () => {
    const { find, findAll } = setUp();
    let late;
    findAll.mockImplementationOnce(async () => {
      late = find('a');
      return { rows: [] };
    });
    expect(await find('a')).toBeUndefined();
    expect(await late).toEqual({ key: 'a' });
  });

  it('ask for at most 100 keys at a time', async () => {
    const { find, findAll } = setUp();
    const keys = Array.from({ length: 250 }, (_, n) => String(n));
    expect(await Promise.all(keys.map(find))).toEqual(keys.map((key) => ({ key })));
    expect(findAll.mock.calls.map(([asked]) => asked.length)).toEqual([100, 100, 50]);
  });

  it('all hear of a failure, and work again after it', async () => {
    const { find, findAll } = setUp();
    findAll.mockRejectedValueOnce(new Error('Down'));
    const results = await Promise.allSettled(['a', 'b'].map(find));
    expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
    expect(await find('a')).toEqual({ key: 'a' });
  });
});
