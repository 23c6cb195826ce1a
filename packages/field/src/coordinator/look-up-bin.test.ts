import { expect, test, vi } from 'vitest';
import { FrameError } from '../frame-error.js';
import { lookUpBin } from './look-up-bin.js';

test.each(['42424', '4242424', '424242&a=b', '424242\n'])('%j is never sent', async (bin) => {
  const callVault = vi.fn();
  await expect(lookUpBin(callVault, bin, 1)).rejects.toThrow(/exactly six digits/);
  expect(callVault).not.toHaveBeenCalled();
});

test('only the listed parts of a reply are passed on, and missing ones are null', async () => {
  const reply = { brand: 'visa', binRange: [], additional: [{ brand: 'dankort', more: 1 }, {}] };
  const blank = { funding: null, segment: null, issuer: { country: null, name: null } };
  expect(await lookUpBin(async () => reply, '457100', 1)).toEqual({
    brand: 'visa',
    ...blank,
    additional: [{ brand: 'dankort', ...blank }],
  });
});

test('an unknown BIN is an answer, and any other refusal is a failure', async () => {
  const refuse = (status) => () =>
    Promise.reject(new FrameError({ code: 'API_ERROR', message: 'No.', status }));
  expect(await lookUpBin(refuse(404), '424242', 1)).toBeNull();
  await expect(lookUpBin(refuse(429), '424242', 1)).rejects.toThrow('No.');
});
