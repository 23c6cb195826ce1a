import { expect, it } from 'vitest';
import { entryFor, flawOf, isAllowedAddress, NOWHERE } from './destinations.js';
import { outboundVariables } from './settings.js';

// These functions are pure: nothing here resolves a name or opens a connection.
const setting = outboundVariables.CLOISTER_ALLOWED_DESTINATIONS;
const production = { ...NOWHERE, allowed: setting.parse('API.pay.test, *.bank.test:8443') };
const dev = { ...NOWHERE, allowLoopback: true };

it.each([
  ['https://api.pay.test/charges', 'api.pay.test'],
  ['https://API.pay.test:443', 'api.pay.test'],
  ['https://a.b.bank.test:8443', '*.bank.test:8443'],
  ['https://api.pay.test:8443', undefined],
  ['https://a.bank.test', undefined],
  ['https://bank.test:8443', undefined],
  ['https://otherbank.test:8443', undefined],
  ['https://api.pay.test.other.test', undefined],
  ['https://other.test/api.pay.test', undefined],
  ['https://localhost', undefined],
])('the allow-list covers %s by %s', (url, entry) => {
  expect(entryFor(new URL(url), production)).toBe(entry);
});

it.each(['*', '*.com', 'localhost', '10.0.0.1', 'https://a.test', 'a.test/path', 'a.test,'])(
  'the allow-list cannot hold %s',
  (entry) => expect(setting.safeParse(entry).success).toBe(false),
);

it.each([
  ['http://api.pay.test', 'HTTPS', 'HTTPS'],
  ['ftp://localhost', 'HTTPS', 'HTTPS'],
  ['https://user:secret@api.pay.test', 'credentials', 'credentials'],
  ['https://192.0.2.1', 'DNS name', 'DNS name'],
  ['https://0xc0000201', 'DNS name', 'DNS name'],
  ['https://[2001:db8::1]', 'DNS name', 'DNS name'],
  ['https://127.0.0.1', 'DNS name', undefined],
  ['http://localhost:3000', 'HTTPS', undefined],
])('%s fails on %s in production and on %s in development', (url, ...reasons) => {
  expect([production, dev].map((policy) => flawOf(new URL(url), policy))).toEqual(
    reasons.map((reason) => reason && expect.stringContaining(reason)),
  );
});

it('allows public addresses only, and loopback in development', () => {
  const allowedOf = (addresses, policy, host = 'api.pay.test') =>
    addresses.filter((address) => isAllowedAddress(host, address, policy));
  const open = ['11.0.0.1', '2a00::1', '::ffff:11.0.0.1'];
  const loopback = ['127.0.0.1', '127.9.9.9', '::1', '::ffff:127.0.0.1'];
  const closed = [
    ...'0.0.0.0 10.0.0.1 100.64.0.1 169.254.0.1 172.16.0.1 192.168.0.1 198.18.0.1'.split(' '),
    ...'224.0.0.1 255.255.255.255 :: ::a00:1 ::ffff:10.0.0.1 64:ff9b::a00:1'.split(' '),
    ...'2002:a00:1:: 2001::1 fc00::1 fe80::1%eth0 fec0::1 ff02::1 name'.split(' '),
  ];
  const all = [...open, ...loopback, ...closed];
  expect(allowedOf(all, production)).toEqual(open);
  expect(allowedOf(all, dev)).toEqual([...open, ...loopback]);
  expect(allowedOf(all, dev, 'localhost')).toEqual(loopback);
});
