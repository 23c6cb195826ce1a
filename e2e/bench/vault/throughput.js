import { cardRequests, describeRate, planFor, takeTurns } from './card-loads.js';
import { whole } from './figures.js';
import { hasHashiCorpVault, startHashiCorpVault } from './hashicorp-vault.js';
import { createVault } from './production-vault.js';

/** In the order of a contender's `requests`. The targets are set against release 0.1.0. */
const FIGURES = [
  { figure: 'Durable card tokens created a second, SQLite', leastTimesRelease: 1.7 },
  { figure: 'Masked reads a second, SQLite', leastTimesRelease: 1.4 },
];

async function startCloister(plan, checkout) {
  const vault = createVault({ checkout });
  const server = await vault.serve();
  return {
    name: `Cloister ${vault.cloister('--version').trim()}`,
    url: server.url,
    headers: vault.headers,
    requests: await cardRequests(server, plan),
    stop: () => server.stop().then(vault.remove),
  };
}

function rowsOf({ figure, leastTimesRelease }, [ours, ...others]) {
  const row = { figure, value: describeRate(ours) };
  if (others.length === 0) return [row];
  return others.map(({ name, perSecond }) => {
    const ratio = ours.perSecond / perSecond;
    const target = name === 'Cloister 0.1.0' && {
      target: `at least ${leastTimesRelease} times`,
      isMet: ratio >= leastTimesRelease,
    };
    return { ...row, baseline: `${whole(perSecond)}, ${name}`, ratio, ...target };
  });
}

/** Creates and masked reads a second, beside another checkout and a peer where there are those. */
export async function measure({ isQuick, baseline }) {
  const plan = planFor(isQuick);
  const contenders = [];
  try {
    contenders.push(await startCloister(plan));
    if (baseline) contenders.push(await startCloister(plan, baseline));
    if (hasHashiCorpVault()) contenders.push(await startHashiCorpVault(plan));

    const rows = [];
    for (const [at, figure] of FIGURES.entries()) {
      const loads = contenders.map((it) => ({ ...it, requests: it.requests[at] }));
      const rates = await takeTurns(loads, plan);
      rows.push(
        ...rowsOf(
          figure,
          rates.map((rate, index) => ({ ...rate, name: loads[index].name })),
        ),
      );
    }
    return rows;
  } finally {
    await Promise.all(contenders.map(({ stop }) => stop()));
  }
}
