import { describe, expect, it } from 'vitest';
import { startDestination } from '../../../test/support/destination.js';
import { NUMBER } from '../../../test/support/fixtures.js';
import { generateSecret } from '../../webhooks/signature.js';
import { FAILED, UNKNOWN } from './channel.js';
import { createCheckoutComProcessor } from './checkout-com/checkout-com.js';
import { ACCOUNT } from './test-support/checkout-com-server.js';
import { CHARGE, lend, replyWith } from './test-support/context.js';
import { createWebhookProcessor } from './webhook.js';

describe.each([
  ['checkout.com', (url, context) => createCheckoutComProcessor({ ...ACCOUNT, url }, context)],
  ['webhook', (url, context) => createWebhookProcessor({ url, secret: generateSecret() }, context)],
])('the %s processor', (_name, create) => {
  it.each([
    ['a 500', replyWith(500, { status: 'failed', error_codes: [NUMBER] })],
    ['a 502', replyWith(502, `<html>${NUMBER}</html>`)],
    ['a redirect', (response) => response.writeHead(307, { location: '/again' }).end()],
    ['half a reply', replyWith(201, `{"number":"${NUMBER}","status":"decl`)],
    ['another shape', replyWith(201, { status: NUMBER })],
    ['null', replyWith(201, null)],
    ['a cut line', (response) => response.destroy()],
  ])('knows nothing after %s, and logs none of it', async (_what, answer) => {
    const [{ url, received }, context] = [await startDestination(answer), lend()];
    const processor = create(url, context);
    expect([await processor.charge(CHARGE), await processor.lookUp(CHARGE)]).toEqual([
      UNKNOWN,
      UNKNOWN,
    ]);
    expect(received).toHaveLength(2);
    expect(context.log).toEqual(Array(2).fill(expect.stringContaining(CHARGE.paymentId)));
    expect(context.log.join()).not.toMatch(new RegExp(`${NUMBER}|Shopper|sk_|whsec_`));
  });

  it('knows nothing after a timeout', async () => {
    const { url } = await startDestination(() => {});
    expect(await create(url, lend({ timeoutMs: 50 })).charge(CHARGE)).toEqual(UNKNOWN);
  });

  const noSuchName = () => Promise.reject(Object.assign(new Error(), { code: 'ENOTFOUND' }));

  it.each([
    ['is not allowed', 'http://localhost', { allowLoopback: false }],
    ['has no address', 'http://localhost', { resolve: noSuchName }],
    ['speaks no TLS', 'https://localhost', {}],
  ])('fails a charge, but not a look-up, if the destination %s', async (_why, origin, options) => {
    const { url, received } = await startDestination();
    const processor = create(`${origin}:${new URL(url).port}`, lend(options));
    expect([await processor.charge(CHARGE), await processor.lookUp(CHARGE)]).toEqual([
      FAILED,
      UNKNOWN,
    ]);
    expect(received).toEqual([]);
  });
});
