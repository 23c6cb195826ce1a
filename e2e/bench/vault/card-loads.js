import { simulatedCard } from './cards.js';
import { median, whole } from './figures.js';
import { applyLoad } from './load.js';
import { createTokens } from './production-vault.js';

const FULL = { rounds: 7, seconds: 3, cards: 64_000, stored: 10_000 };
const QUICK = { rounds: 1, seconds: 1, cards: 6_400, stored: 640 };

export const planFor = (isQuick) => (isQuick ? QUICK : FULL);

export const cardsFor = (plan) =>
  Array.from({ length: plan.cards }, (_, index) => ({ ...simulatedCard(index), cvc: '123' }));

/** Stores some cards in a vault, and gives the requests that create more and that read those. */
export async function cardRequests(server, plan) {
  const bodies = cardsFor(plan).map((data) => JSON.stringify({ type: 'card', data }));
  const ids = await createTokens(server, bodies.slice(0, plan.stored));
  return [
    bodies.map((body) => ({ method: 'POST', path: '/tokens', body })),
    ids.map((id) => ({ method: 'GET', path: `/tokens/${id}` })),
  ];
}

/** The loads take turns, so that a slow spell of the machine falls on all of them. */
export async function takeTurns(loads, { rounds, seconds }) {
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

export const describeRate = ({ perSecond, p99 }) => `${whole(perSecond)}, p99 ${whole(p99)} ms`;
