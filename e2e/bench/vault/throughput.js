import { fileURLToPath } from 'node:url';
import { simulatedCard } from './cards.js';
import { median, whole } from './figures.js';
import { applyLoad, CONNECTIONS } from './load.js';
import { startServer, temporaryFolder } from './process.js';
import { createTokens, createVault } from './production-vault.js';

const BARE_SERVER = fileURLToPath(new URL('bare-server.js', import.meta.url));

const FULL = { rounds: 3, seconds: 5, cards: 64_000, stored: 10_000 };
const QUICK = { rounds: 1, seconds: 1, cards: 6_400, stored: 640 };

const TARGETS = { create: 0.2, createP99: 100, read: 0.35 };

const bodiesOf = (count) =>
  Array.from({ length: count }, (_, index) =>
    JSON.stringify({ type: 'card', data: { ...simulatedCard(index), cvc: '123' } }),
  );

/** The loads take turns, so that a slow spell of the machine falls on all of them. */
async function takeTurns(loads, { rounds, seconds }) {
  const results = loads.map(() => []);
  for (const warmUp of loads) await applyLoad(warmUp, Math.min(seconds, 2));
  for (let round = 0; round < rounds; round++) {
    for (const [at, load] of loads.entries()) results[at].push(await applyLoad(load, seconds));
  }
  return results.map((runs) => ({
    perSecond: median(runs.map((run) => run.perSecond)),
    p99: Math.max(...runs.map((run) => run.p99)),
  }));
}

function rowsOf([bare, create, read]) {
  const compare = ({ perSecond, p99 }) => ({
    value: `${whole(perSecond)}, p99 ${whole(p99)} ms`,
    baseline: `${whole(bare.perSecond)}, bare Fastify`,
    ratio: perSecond / bare.perSecond,
  });
  const [creates, reads] = [create, read].map(compare);
  return [
    {
      figure: `Durable card tokens created a second, ${CONNECTIONS} connections, SQLite`,
      ...creates,
      target: `at least ${TARGETS.create} times, p99 under ${TARGETS.createP99} ms`,
      isMet: creates.ratio >= TARGETS.create && create.p99 < TARGETS.createP99,
    },
    {
      figure: `Masked reads a second, ${CONNECTIONS} connections, SQLite`,
      ...reads,
      target: `at least ${TARGETS.read} times`,
      isMet: reads.ratio >= TARGETS.read,
    },
  ];
}

/** Creates and masked reads a second, against a bare Fastify route under the same load. */
export async function measure({ isQuick }) {
  const plan = isQuick ? QUICK : FULL;
  const vault = createVault();
  const bare = await startServer([BARE_SERVER], temporaryFolder().path, {});
  const server = await vault.serve();
  try {
    const bodies = bodiesOf(plan.cards);
    const ids = await createTokens(server, bodies.slice(0, plan.stored));
    const creates = bodies.map((body) => ({ method: 'POST', path: '/tokens', body }));
    const reads = ids.map((id) => ({ method: 'GET', path: `/tokens/${id}` }));
    const load = ({ url }, requests) => ({ url, headers: vault.headers, requests });
    const loads = [load(bare, creates), load(server, creates), load(server, reads)];
    return rowsOf(await takeTurns(loads, plan));
  } finally {
    await Promise.all([bare.stop(), server.stop()]);
    vault.remove();
  }
}
