import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { median, whole } from './figures.js';
import { temporaryFolder } from './process.js';
import { createTokens, createVault } from './production-vault.js';

const FULL = { ranges: 500_000, reads: 2_500 };
const QUICK = { ranges: 5_000, reads: 100 };

const CARD = JSON.stringify({ type: 'card', data: { number: '4000056655665556' } });
const COUNTRIES = ['US', 'FR', 'DEU', 'Brazil', '036'];
const MAX_IMPORT_SECONDS = 15;
const MAX_READ_RATIO = 1.1;

/** Every tenth range has 6 digits, with nine of 8 or 11 digits in it. Issuers are simulated. */
function rowOf(_, index) {
  const [bin, part] = [400_000 + Math.floor(index / 10), index % 10];
  const start = part === 0 ? bin : `${bin}${part}${part % 2 ? '0' : '0000'}`;
  const issuer = (bin * 7_919) % 20_000;
  const funding = index % 3 ? 'Credit' : 'Debit';
  return `${start},Visa,${funding},Consumer,"Bank ${issuer}, Inc.",${COUNTRIES[issuer % 5]}`;
}

/** The median time of reading a card from each vault. They take turns. */
async function timeReads(servers, reads) {
  const ids = await Promise.all(servers.map((server) => createTokens(server, [CARD])));
  const times = servers.map(() => []);
  for (let read = 0; read < reads; read++) {
    for (const [index, server] of servers.entries()) {
      const start = performance.now();
      const { card } = await server.call('GET', `/tokens/${ids[index][0]}`);
      times[index].push(performance.now() - start);
      assert.equal('issuer' in card, index === 1);
    }
  }
  return times.map(median);
}

/** An import into a running vault, and reading a card there against a vault with no ranges. */
export async function measure({ isQuick }) {
  const { ranges, reads } = isQuick ? QUICK : FULL;
  const folder = temporaryFolder();
  const vaults = [createVault(), createVault()];
  const servers = await Promise.all(vaults.map((vault) => vault.serve()));
  try {
    const file = join(folder.path, 'bins.csv');
    const rows = Array.from({ length: ranges }, rowOf);
    await writeFile(file, ['BIN,Network,Funding,Segment,Issuer,Country', ...rows].join('\n'));

    const start = performance.now();
    vaults[1].cloister('bins', 'import', file);
    await servers[1].call('GET', '/enrichments/card-details?bin=400005');
    const seconds = (performance.now() - start) / 1000;
    const [baseline, value] = await timeReads(servers, reads);

    return [
      {
        figure: `Importing ${whole(ranges)} BIN ranges into a running vault`,
        value: `${seconds.toFixed(1)} s`,
        baseline: '',
        target: `at most ${MAX_IMPORT_SECONDS} s`,
        isMet: seconds <= MAX_IMPORT_SECONDS,
      },
      {
        figure: `Reading a card with ${whole(ranges)} BIN ranges`,
        value: `${value.toFixed(2)} ms`,
        baseline: `${baseline.toFixed(2)} ms with none`,
        ratio: value / baseline,
        target: `at most ${MAX_READ_RATIO} times`,
        isMet: value / baseline <= MAX_READ_RATIO,
      },
    ];
  } finally {
    for (const server of servers) await server.stop();
    for (const { remove } of [...vaults, folder]) await remove();
  }
}
