import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cardRequests, describeRate, planFor, takeTurns } from './card-loads.js';
import { whole } from './figures.js';
import { hasHashiCorpVault, startHashiCorpVault } from './hashicorp-vault.js';
import { createVault } from './production-vault.js';

/** In the order of a contender's `requests`. The targets are set against release 0.1.0. */
const FIGURES = [
  { figure: 'Durable card tokens created a second, SQLite', leastTimesRelease: 1.7 },
  { figure: 'Masked reads a second, SQLite', leastTimesRelease: 1.4 },
  { figure: 'Card tokens created a second, each with an idempotency key, SQLite' },
];

const RELEASE = { name: 'Cloister 0.1.0', commit: '9407ab2' };

function nameOf(checkout) {
  const git = spawnSync('git', ['rev-parse', 'HEAD'], { cwd: checkout, encoding: 'utf8' });
  const commit = git.stdout?.slice(0, RELEASE.commit.length);
  return commit === RELEASE.commit ? RELEASE.name : `Cloister at ${commit || checkout}`;
}

async function startCloister(plan, checkout) {
  const vault = createVault({ checkout });
  const server = await vault.serve();
  const [creates, reads] = await cardRequests(server, plan);
  return {
    name: checkout ? nameOf(checkout) : 'this checkout',
    url: server.url,
    headers: vault.headers,
    requests: [creates, reads, creates.map((it) => ({ ...it, setupRequest: withNewKey }))],
    stop: () => server.stop().then(vault.remove),
  };
}

const withNewKey = (request) => ({
  ...request,
  headers: { ...request.headers, 'idempotency-key': randomUUID() },
});

function rowsOf({ figure, leastTimesRelease }, [ours, ...others]) {
  const row = { figure, value: describeRate(ours) };
  if (others.length === 0) return [row];
  return others.map(({ name, perSecond }) => {
    const ratio = ours.perSecond / perSecond;
    const target = name === RELEASE.name &&
      leastTimesRelease && {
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
      const loads = contenders
        .map((it) => ({ ...it, requests: it.requests[at] }))
        .filter(({ requests }) => requests);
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
