import { expect, it, onTestFinished, vi } from 'vitest';
import { readProcessor } from '../../cli/settings.js';
import { generateSecret } from '../../webhooks/signature.js';
import { ACCOUNT } from './test-support/checkout-com-server.js';
import { lend } from './test-support/context.js';

const POLICY = { allowed: ['pay.example.com'], allowLoopback: false };
const SANDBOX = () => ({ name: 'sandbox' });

const WEBHOOK = {
  '': 'webhook',
  _URL: 'https://pay.example.com/charge',
  _SECRET: generateSecret(),
};
const CHECKOUT_COM = {
  '': 'checkout.com',
  _URL: 'https://pay.example.com',
  _SECRET: ACCOUNT.secretKey,
  _CHANNEL: ACCOUNT.channelId,
};

/** The name of the processor that the variables `CLOISTER_PROCESSOR…` choose. */
function choose(variables: object, sandbox?) {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const suffix of Object.keys(CHECKOUT_COM)) {
    vi.stubEnv(`CLOISTER_PROCESSOR${suffix}`, variables[suffix] ?? '');
  }
  return readProcessor(POLICY, sandbox)?.(lend()).name;
}

it('has no processor by default, but for the sandbox in development', () => {
  expect(choose({})).toBeUndefined();
  expect(choose({}, SANDBOX)).toBe('sandbox');
  expect(choose({ '': 'sandbox' }, SANDBOX)).toBe('sandbox');
});

it('chooses by name, as people type and paste it', () => {
  expect(choose(WEBHOOK, SANDBOX)).toBe('webhook');
  const pasted = { '': 'Checkout.com ', _SECRET: `${ACCOUNT.secretKey}\n` };
  expect(choose({ ...CHECKOUT_COM, ...pasted })).toBe('checkout.com');
});

it.each([
  [{ '': 'sandbox' }, ' cannot be sandbox, which is simulated'],
  [{ '': 'other' }, ' must be checkout.com, stripe or webhook.'],
  [
    { '': 'stripe', _SECRET: 'sk_test_1' },
    '_URL must have its host in CLOISTER_ALLOWED_DESTINATIONS: add api.stripe.com',
  ],
  [
    { ...CHECKOUT_COM, '': 'stripe', _SECRET: 'pk_test_1' },
    '_SECRET must be a secret or restricted key',
  ],
  [{ _URL: WEBHOOK._URL }, '_URL is set, but CLOISTER_PROCESSOR is not.'],
  [{ ...CHECKOUT_COM, _URL: '' }, '_URL is required'],
  [{ ...CHECKOUT_COM, _URL: 'pay.example.com' }, '_URL must be an absolute URL.'],
  [{ ...CHECKOUT_COM, _SECRET: WEBHOOK._SECRET }, '_SECRET must be a secret key'],
  [{ ...CHECKOUT_COM, _CHANNEL: '' }, '_CHANNEL is required'],
  [{ ...WEBHOOK, _URL: 'http://pay.example.com' }, '_URL must use HTTPS'],
  [{ ...WEBHOOK, _URL: 'https://other.example.com' }, '_URL must have its host in'],
  [{ ...WEBHOOK, _SECRET: 'whsec_c2hvcnQ=' }, '_SECRET must be whsec_'],
])('names the variable that is wrong (%#)', (variables, problem) => {
  expect(() => choose(variables)).toThrow(`CLOISTER_PROCESSOR${problem}`);
});
