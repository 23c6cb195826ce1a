import { existsSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { prepareWorkspace } from '../../scripts/setup/workspace.js';

/**
 * Each part exports `measure({ isQuick, baseline })`, which gives rows of
 * `{ figure, value, baseline, ratio, target, isMet }`. They load after the install.
 */
const PARTS = {
  bytes: './bytes.js',
  browser: './browser/index.js',
  throughput: './vault/throughput.js',
  postgres: './vault/postgres-throughput.js',
  stalls: './vault/stalls.js',
  scale: './vault/scale.js',
  fpe: './vault/fpe.js',
  bins: './vault/bins.js',
};

const COLUMNS = {
  Figure: (row) => row.figure,
  Measured: (row) => row.value,
  Baseline: (row) => row.baseline ?? '',
  Ratio: (row) => row.ratio?.toFixed(2) ?? '',
  Target: (row) => row.target ?? '',
  Met: (row) => (row.target ? (row.isMet ? 'yes' : '**no**') : ''),
};

function refuse(reason) {
  console.error(
    `${reason}\nUsage: npm run bench -- [--quick] [--baseline CHECKOUT] [${Object.keys(PARTS).join('] [')}]`,
  );
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({
      options: { quick: { type: 'boolean' }, baseline: { type: 'string' } },
      allowPositionals: true,
    });
  } catch (error) {
    return refuse(error.message);
  }
}

function tableOf(rows) {
  const columns = Object.entries(COLUMNS).map(([title, cellOf]) => {
    const cells = rows.map(cellOf);
    const width = Math.max(title.length, ...cells.map((cell) => cell.length));
    return [title, '-'.repeat(width), ...cells].map((cell) => cell.padEnd(width));
  });
  const lineAt = (_, line) => `| ${columns.map((cells) => cells[line]).join(' | ')} |`;
  return columns[0].map(lineAt).join('\n');
}

function hardware() {
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB of memory`;
  return `Measured on ${processor}, ${memory}, ${type()} and Node ${process.versions.node}.`;
}

const { values, positionals } = readArguments();
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) refuse(`No part is named ${unknown}.`);
const isQuick = values.quick === true;
// npm runs this in the repository, and names the folder that it was called from.
const baseline = values.baseline && resolve(process.env.INIT_CWD ?? '.', values.baseline);
if (baseline && !existsSync(join(baseline, 'apps/vault/dist/cli.js')))
  refuse(`${baseline} has no built vault. Run "npm run build" there first.`);

prepareWorkspace();
// Each server and folder has an exit handler to clear it away, and a signal would skip those.
process.setMaxListeners(50);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

const rows = [];
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  console.error(`Measuring ${name}`);
  try {
    const { measure } = await import(PARTS[name]);
    rows.push(...(await measure({ isQuick, baseline })));
  } catch (error) {
    // The other parts took minutes, so their figures are still printed.
    console.error(error);
    process.exitCode = 1;
  }
}

console.log(`\n${tableOf(rows)}\n\n${hardware()}`);
if (isQuick) console.log('This was a quick run, which only shows that the benchmark works.');
