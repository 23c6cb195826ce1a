import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';
import * as source from './index.js';

const BUILT = fileURLToPath(new URL('../dist/index.js', import.meta.url));

/** What a merchant's bundler keeps of the built package for these imports. */
async function bundle(names) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) =>
      id === 'entry' ? `import { ${names} } from '${BUILT}'; console.log(${names});` : null,
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [entry],
    build: { write: false, rolldownOptions: { input: 'entry' } },
  });
  return output[0].code;
}

test('a page pays only for the brands that it imports', async () => {
  expect(await bundle('Cloister')).not.toMatch(/Mastercard|RuPay/);
  const withVisa = await bundle('Cloister, VISA');
  expect(withVisa).toContain('Visa');
  expect(withVisa).not.toMatch(/Mastercard|RuPay/);
  expect(await bundle('DEFAULT_CARD_TYPES')).toMatch(/Mastercard.*RuPay/);
});

test('the built brands are those of the source', async () => {
  const built = await import(BUILT);
  expect(Object.keys(built).sort()).toEqual(Object.keys(source).sort());
  expect(built.DEFAULT_CARD_TYPES).toEqual(source.DEFAULT_CARD_TYPES);
  expect(built.DEFAULT_CARD_TYPES[0]).toBe(built.VISA);
  expect(built.UNION_PAY).toBe(built.UNIONPAY);
  expect(built.DEFAULT_CARD_TYPES).toContain(built.UNION_PAY);
});
