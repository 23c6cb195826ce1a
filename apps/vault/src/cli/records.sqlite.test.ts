import { beforeAll, expect, it } from 'vitest';
import { buildCommand } from '../../test/support/command.js';
import { startShop, UNANSWERED } from '../payments/checkout/test-support/shop.js';
import { DAY } from '../platform/clock.js';

let command: Awaited<ReturnType<typeof buildCommand>>;

beforeAll(async () => {
  command = await buildCommand();
  return command.remove;
});

/** A running vault, and the command on its database. */
async function startWithCommand() {
  const shop = await startShop({ time: Date.parse('2020-01-01T00:00:00Z') });
  const env = {
    CLOISTER_DATA_DIR: shop.storage.folder,
    CLOISTER_MASTER_KEY: shop.storage.masterKey.export().toString('base64'),
  };
  const cloister = (line: string) => command.run(line.split(' '), env).exit;
  return { ...shop, cloister };
}

it('finds a stuck payment and settles it, with no processor set', async () => {
  const { checkout, cloister } = await startWithCommand();
  await (await checkout()).payWith();
  const page = await checkout();
  const { id } = (await page.payWith({ number: UNANSWERED })).json();
  const listed = await cloister('payments list --status pending');
  expect(JSON.parse(listed.stdout).data).toMatchObject([{ id }]);

  expect((await cloister(`payments settle ${id} --status paid`)).stderr).toContain('authorized');
  const settle = `payments settle ${id.toUpperCase()} --status declined --failure-code expired_card`;
  expect((await cloister(settle)).code).toBe(0);
  expect((await page.read()).payment.failure.code).toBe('expired_card');
  expect((await cloister(settle)).stderr).toContain('is declined');
});

it('exports the audit log, whole or between dates, and logs that', async () => {
  const { merchant, advance, count, cloister } = await startWithCommand();
  for (let batch = 0; batch < 2; batch++) await merchant.post('/tokenize', Array(600).fill('a'));
  advance(DAY);
  const [id] = (await merchant.post('/tokenize', ['b'])).json();
  const entriesOf = async (options = '') =>
    (await cloister(`logs export${options}`)).stdout
      .trimEnd()
      .split('\n')
      .map((it) => JSON.parse(it));

  const stored = await count('audit_log');
  const all = (await entriesOf()).filter(({ operation }) => operation !== 'export');
  expect(new Set(all.map((entry) => entry.id)).size).toBe(stored);
  expect(all.at(-1)).toMatchObject({ entity_id: id, created_at: '2020-01-02T00:00:00.000Z' });
  expect(await entriesOf(' --start-date 2020-01-02 --end-date 2020-01-03')).toEqual([all.at(-1)]);
  expect(await count('audit_log')).toBe(stored + 2);
  expect((await cloister('logs export --end-date soon')).stderr).toContain('Must be a date');
});
