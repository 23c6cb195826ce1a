import { startPostgres } from '../../../scripts/postgres/throwaway-server.js';
import { cardRequests, describeRate, planFor, takeTurns } from './card-loads.js';
import { whole } from './figures.js';
import { createVault } from './production-vault.js';

const FIGURES = ['Durable card tokens created a second', 'Masked reads a second'];

/** Creates and masked reads a second on one PostgreSQL server, through one vault and through two. */
export async function measure({ isQuick }) {
  const plan = planFor(isQuick);
  const postgres = await startPostgres({ durable: true });
  const vault = createVault({ databaseUrl: postgres.url });
  const servers = [await vault.serve(), await vault.serve()];
  try {
    const urls = servers.map(({ url }) => url);
    const rows = [];
    for (const [at, requests] of (await cardRequests(servers[0], plan)).entries()) {
      const loads = [urls[0], urls].map((url) => ({ url, headers: vault.headers, requests }));
      const [one, two] = await takeTurns(loads, { ...plan, rounds: Math.min(plan.rounds, 3) });
      rows.push(
        { figure: `${FIGURES[at]}, PostgreSQL, one vault`, value: describeRate(one) },
        {
          figure: `${FIGURES[at]}, PostgreSQL, two vaults`,
          value: describeRate(two),
          baseline: `${whole(one.perSecond)}, one vault`,
          ratio: two.perSecond / one.perSecond,
        },
      );
    }
    return rows;
  } finally {
    await Promise.all(servers.map(({ stop }) => stop()));
    vault.remove();
    await postgres.remove();
  }
}
