import { randomUUID } from 'node:crypto';
import { median, whole } from './figures.js';
import { HEAVY_REQUESTS, largeToken } from './heavy-requests.js';
import { createVault } from './production-vault.js';

const TARGET_MS = 100;

/** The longest that `call` takes, when it is repeated until `isOver`. */
async function longestOf(call, isOver) {
  let longest = 0;
  while (!isOver()) {
    const start = performance.now();
    await call();
    longest = Math.max(longest, performance.now() - start);
  }
  return longest;
}

/** How long the event loop is held, and how long a write waits, while one heavy request is served. */
async function waitsDuring(server, headers, [name, path, makeBody, status]) {
  const body = JSON.stringify(makeBody());
  const options = {
    method: 'POST',
    headers: { ...headers, 'idempotency-key': randomUUID() },
    body,
  };
  let isOver = false;
  const waits = Promise.all([
    longestOf(
      () => server.call('GET', '/health'),
      () => isOver,
    ),
    longestOf(
      () => server.call('GET', '/tokens/known'),
      () => isOver,
    ),
  ]);
  const reply = await fetch(server.url + path, options);
  await reply.body.pipeTo(new WritableStream());
  isOver = true;
  if (reply.status !== status) throw new Error(`The request with ${name} gave ${reply.status}.`);
  return waits;
}

/** What other callers wait for, beside each of the heaviest requests. */
export async function measure({ isQuick }) {
  const vault = createVault({ reveals: true });
  const server = await vault.serve();
  try {
    await server.call('POST', '/tokens', '{"type":"token","id":"known","data":"text"}');
    const large = JSON.stringify(largeToken());
    for (let count = 0; count < 100; count++) await server.call('POST', '/tokens', large);
    const rows = [];
    for (const request of HEAVY_REQUESTS) {
      const runs = [];
      for (let run = 0; run < (isQuick ? 1 : 5); run++)
        runs.push(await waitsDuring(server, vault.headers, request));
      const [loop, read] = [0, 1].map((at) => median(runs.map((waits) => waits[at])));
      rows.push({
        figure: `Longest wait beside ${request[0]}`,
        value: `${whole(loop)} ms for the event loop, ${whole(read)} ms for a read`,
        target: `under ${TARGET_MS} ms`,
        isMet: Math.max(loop, read) < TARGET_MS,
      });
    }
    return rows;
  } finally {
    await server.stop().then(vault.remove);
  }
}
