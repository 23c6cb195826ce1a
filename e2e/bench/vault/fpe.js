import { deepStrictEqual } from 'node:assert';
import { randomBytes } from 'node:crypto';
import { FF1 } from '@noble/ciphers/ff1.js';
import { simulatedCard } from './cards.js';
import { median, percentile, whole } from './figures.js';
import { createTokens, createVault } from './production-vault.js';

const FULL = { rounds: 5, batches: 4, size: 5_000, idleReads: 1_000 };
const QUICK = { rounds: 1, batches: 2, size: 2_000, idleReads: 100 };

const TARGETS = { ratio: 0.5, readP99: 100 };

const FORMATS = {
  '16 digits': { format: { char_set: [['0', '9']], min_length: 16, max_length: 16 } },
  'the card preset': { preset: 'card', options: { keep_last: 4 } },
};

/** Imports `material` as a key, and gives a function that encrypts `values` in one batch. */
async function batchUnder(server, manager, [name, fpe], material, values) {
  const key = { name, obj_type: 'AES', value: material.toString('base64'), fpe };
  const { kid } = await server.call('PUT', '/crypto/v1/keys', JSON.stringify(key), manager);
  const body = JSON.stringify(
    values.map((value) => ({ kid, request: { alg: 'AES', mode: 'FPE', plain: btoa(value) } })),
  );
  return async () => {
    const items = await server.call('POST', '/crypto/v1/keys/batch/encrypt', body);
    const failed = items.find(({ status }) => status !== 200);
    if (failed) throw new Error(`An item failed: ${failed.error}`);
    return items;
  };
}

async function repeat(count, work) {
  for (let done = 0; done < count; done++) await work();
}

async function millisecondsOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Values a second for each load. They take turns, so that a slow spell falls on all of them. */
async function ratesOf(loads, { rounds, batches, size }) {
  const times = loads.map(() => []);
  for (const warmUp of loads) await warmUp();
  await repeat(rounds, async () => {
    for (const [at, load] of loads.entries())
      times[at].push(await millisecondsOf(() => repeat(batches, load)));
  });
  return times.map((runs) => (1000 * batches * size) / median(runs));
}

async function readRow(server, batch, { rounds, batches, idleReads }) {
  const [id] = await createTokens(server, [
    JSON.stringify({ type: 'card', data: simulatedCard(0) }),
  ]);
  const read = () => millisecondsOf(() => server.call('GET', `/tokens/${id}`));
  const [idle, busy] = [[], []];
  await repeat(idleReads, async () => idle.push(await read()));

  let isBusy = true;
  const reading = async () => {
    while (isBusy) busy.push(await read());
  };
  await Promise.all([repeat(rounds * batches, batch).finally(() => (isBusy = false)), reading()]);

  const summary = (times) =>
    `${median(times).toFixed(2)} ms, p99 ${whole(percentile(times, 99))} ms`;
  return {
    figure: 'Read by id while batches are encrypted',
    value: summary(busy),
    baseline: `${summary(idle)}, idle`,
    ratio: median(busy) / median(idle),
    target: `p99 under ${TARGETS.readP99} ms`,
    isMet: percentile(busy, 99) < TARGETS.readP99,
  };
}

/** The batch route against bare FF1 on the same values, and what it costs another request. */
export async function measure({ isQuick }) {
  const plan = isQuick ? QUICK : FULL;
  const vault = createVault();
  const manager = vault.createApp('management', 'key:create');
  const server = await vault.serve();
  try {
    const material = randomBytes(32);
    const values = Array.from({ length: plan.size }, (_, index) => simulatedCard(index).number);
    const ff1 = FF1(10, material);
    const raw = () => values.map((value) => ff1.encrypt(Array.from(value, Number)).join(''));
    const batches = await Promise.all(
      Object.entries(FORMATS).map((it) => batchUnder(server, manager, it, material, values)),
    );
    const [plainDigits] = batches;
    const tokens = (await plainDigits()).map(({ body }) => atob(body.cipher));
    deepStrictEqual(tokens, raw(), 'The route and the baseline gave different tokens.');

    const [baseline, ...rates] = await ratesOf([raw, ...batches], plan);
    const rateRows = Object.keys(FORMATS).map((name, at) => ({
      figure: `Values encrypted a second in batches, ${name}`,
      value: whole(rates[at]),
      baseline: `${whole(baseline)}, bare FF1`,
      ratio: rates[at] / baseline,
      target: `at least ${TARGETS.ratio} times`,
      isMet: rates[at] / baseline >= TARGETS.ratio,
    }));
    return [...rateRows, await readRow(server, plainDigits, plan)];
  } finally {
    await server.stop();
    vault.remove();
  }
}
