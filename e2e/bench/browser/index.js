import { rmSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { ensureChromium } from '../../../scripts/setup/chromium.js';
import { DevVault } from '../../support/dev-vault.js';
import { startSite } from '../../support/site.js';
import { timeColdLoad } from './cold-load.js';
import { openForTyping } from './keystrokes.js';
import { barePage, cloisterPage } from './pages.js';
import { SlowLink } from './slow-link.js';
import { timePayment } from './tokenizing.js';

const LINE = { latencyMs: 100, bitsPerSecond: 1_600_000 };
const COLD_LOAD = { rounds: 21, mostTimesBare: 1.22, mostTimesBareIfServed: 1.1 };
const TOKENIZING = { rounds: 11, mostTimesBare: 1.3 };
const KEYSTROKE = { rounds: 10, mostMsOverBare: 2 };

const LOOPBACK_ONLY = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1';

function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The median of each sampler. They take turns, so that a busy moment falls on both alike. */
async function compare(rounds, samplers) {
  const runs = samplers.map((sample) => ({ sample, samples: [] }));
  for (const sample of samplers) await sample();
  for (let round = 0; round < rounds; round++) {
    for (const run of round % 2 ? runs.toReversed() : runs) run.samples.push(await run.sample());
  }
  return runs.map(({ samples }) => median(samples.flat()));
}

const ratioRow = (figure, ours, bare, baseline, mostTimes) => ({
  figure,
  value: `${ours.toFixed(0)} ms`,
  baseline: `${bare.toFixed(0)} ms, ${baseline}`,
  ratio: ours / bare,
  target: `at most ${mostTimes} times`,
  isMet: ours / bare <= mostTimes,
});

async function coldLoadRows(browser, urls, isQuick) {
  const loaders = [urls.ours, urls.bare, urls.served].map(
    (url) => () => timeColdLoad(browser, url),
  );
  const [ours, bare, served] = await compare(isQuick ? 1 : COLD_LOAD.rounds, loaders);
  return [
    ['Cold load to three ready fields', ours, COLD_LOAD.mostTimesBare],
    ['The same, with the frames in the HTML', served, COLD_LOAD.mostTimesBareIfServed],
  ].map(([figure, time, most]) => ratioRow(figure, time, bare, 'three bare iframes', most));
}

async function tokenizingRow(browser, urls, isQuick) {
  const payers = [urls.ours, urls.bare].map((url) => () => timePayment(browser, url));
  const [ours, bare] = await compare(isQuick ? 1 : TOKENIZING.rounds, payers);
  const figure = 'Tokenizing straight after the last key';
  return ratioRow(figure, ours, bare, 'one bare request', TOKENIZING.mostTimesBare);
}

async function keystrokeRow(browser, urls, isQuick) {
  const typists = await Promise.all(
    [urls.ours, urls.bare].map((url) => openForTyping(browser, url)),
  );
  const [ours, bare] = await compare(isQuick ? 1 : KEYSTROKE.rounds, typists);
  return {
    figure: 'Keystroke to change event',
    value: `${ours.toFixed(2)} ms`,
    baseline: `${bare.toFixed(2)} ms, a bare postMessage`,
    ratio: ours / bare,
    target: `within ${KEYSTROKE.mostMsOverBare} ms`,
    isMet: ours - bare <= KEYSTROKE.mostMsOverBare,
  };
}

/** Publishes the forms behind `link`, and returns their URLs. */
async function publishForms(link, site, vault) {
  const shopOrigin = await link.relay(site.origin);
  // Under the vault's host name, the bare frames are cross-site as well.
  const bareOrigin = await link.relay(site.origin.replace('localhost', '127.0.0.1'));
  const vaultOrigin = await link.relay(vault.url);
  const publish = (html) => site.publish(html).replace(site.origin, shopOrigin);
  return {
    ours: publish(cloisterPage(vaultOrigin, vault.publicKey)),
    served: publish(cloisterPage(vaultOrigin, vault.publicKey, { hasFrames: true })),
    bare: publish(barePage(site, bareOrigin)),
  };
}

/** Times loading, typing and tokenizing in Chromium, on the last build, each beside its baseline. */
export async function measure({ isQuick = false } = {}) {
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: [LOOPBACK_ONLY, '--site-per-process'],
  });
  const link = new SlowLink(LINE);
  const vault = new DevVault();
  // An interrupted run exits without reaching `finally`.
  process.once('exit', () => {
    void vault.stop();
    rmSync(vault.dataDir, { recursive: true, force: true });
  });
  const site = await startSite();
  try {
    const urls = await publishForms(link, site, await vault.start());
    return [
      ...(await coldLoadRows(browser, urls, isQuick)),
      await keystrokeRow(browser, urls, isQuick),
      await tokenizingRow(browser, urls, isQuick),
    ];
  } finally {
    await browser.close();
    link.close();
    site.close();
    await vault.dispose();
  }
}
