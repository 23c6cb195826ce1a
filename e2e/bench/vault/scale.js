import assert from 'node:assert/strict';
import { startPostgres } from '../../../scripts/postgres/throwaway-server.js';
import { simulatedCard } from './cards.js';
import { median, whole } from './figures.js';
import { multiplyInPostgres, multiplyInSqlite } from './haystack.js';
import { createTokens, createVault } from './production-vault.js';

const FULL = { sizes: [100_000, 1_000_000], needles: 2_500 };
const QUICK = { sizes: [1_000, 10_000], needles: 100 };

const WARM_UP_SHARE = 0.2;
const TARGET = 1.5;

const ENGINES = {
  SQLite: () => ({ multiply: (vault, factor) => multiplyInSqlite(vault.file, factor) }),
  async PostgreSQL() {
    const { url, remove } = await startPostgres({ durable: true });
    return { url, remove, multiply: (_vault, factor) => multiplyInPostgres(url, factor) };
  },
};

const needleBody = (_, index) =>
  JSON.stringify({
    type: 'card',
    data: simulatedCard(index),
    metadata: { customer: `customer-${index}` },
    search_indexes: ['{{ data.number }}'],
  });

/** Each finds the needle numbered `index`, and gives the tokens of the reply. */
const OPERATIONS = {
  async search({ server }, index) {
    const rare = [`metadata.customer:customer-${index}`, `data:${simulatedCard(index).number}`];
    const query = `type:card AND container:"/pci/high/" AND ${rare[(index >> 1) % 2]}`;
    return (await server.call('POST', '/tokens/search', JSON.stringify({ query }))).data;
  },
  read: async ({ server, ids }, index) => [await server.call('GET', `/tokens/${ids[index]}`)],
};

/** A stopped vault of `size` tokens, of which `needles` are real. */
async function fill(engine, size, needles, cleanUps) {
  console.error(`Storing ${whole(size)} tokens in ${engine}`);
  const database = await ENGINES[engine]();
  if (database.remove) cleanUps.push(database.remove);
  const vault = createVault({ databaseUrl: database.url, reveals: true });
  cleanUps.push(vault.remove);

  const server = await vault.serve();
  const bodies = Array.from({ length: needles }, needleBody);
  const ids = await createTokens(server, bodies).finally(server.stop);
  assert.equal(await database.multiply(vault, size / needles), size);
  return { vault, ids, size, milliseconds: { search: [], read: [] } };
}

/** Asks for each needle once, so that none is cached by an earlier request. The vaults take turns. */
async function time(subjects, needles) {
  const names = Object.keys(OPERATIONS);
  for (let index = 0; index < needles; index++) {
    const name = names[index % names.length];
    for (const subject of subjects) {
      const start = performance.now();
      const tokens = await OPERATIONS[name](subject, index);
      const elapsed = performance.now() - start;
      const numbers = tokens.map(({ data }) => data.number);
      assert.deepEqual(numbers, [simulatedCard(index).number]);
      if (index >= needles * WARM_UP_SHARE) subject.milliseconds[name].push(elapsed);
    }
  }
}

function rowsOf(engine, [small, large]) {
  const latency = (name) => [(it) => median(it.milliseconds[name]), (ms) => `${ms.toFixed(2)} ms`];
  const figures = {
    'Selective search': latency('search'),
    'Read by id': latency('read'),
    "The vault's memory": [(it) => it.server.residentBytes(), (n) => `${whole(n / 2 ** 20)} MiB`],
  };
  return Object.entries(figures).map(([name, [amountOf, print]]) => {
    const [baseline, value] = [small, large].map(amountOf);
    return {
      figure: `${name} among ${whole(large.size)} tokens, ${engine}`,
      value: print(value),
      baseline: `${print(baseline)} among ${whole(small.size)}`,
      ratio: value / baseline,
      target: `at most ${TARGET} times`,
      isMet: value / baseline <= TARGET,
    };
  });
}

async function measureOn(engine, { sizes, needles }) {
  const cleanUps = [];
  try {
    const subjects = [];
    for (const size of sizes) subjects.push(await fill(engine, size, needles, cleanUps));
    for (const subject of subjects) {
      subject.server = await subject.vault.serve();
      cleanUps.push(subject.server.stop);
    }
    await time(subjects, needles);
    return rowsOf(engine, subjects);
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

/** Latency and memory in a large vault, against one of a tenth the size, on each database. */
export async function measure({ isQuick }) {
  const rows = [];
  for (const engine of Object.keys(ENGINES)) {
    rows.push(...(await measureOn(engine, isQuick ? QUICK : FULL)));
  }
  return rows;
}
