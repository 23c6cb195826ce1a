import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:tls';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { listen, startDestination } from '../../../test/support/destination.js';
import { entryFor, isAllowedAddress } from './destinations.js';
import { createOutbound, wasNeverSent } from './outbound.js';
import { outboundOf, outboundVariables } from './settings.js';

const schema = z.object(outboundVariables);
const read = (variables: object, allowLoopback = false) =>
  outboundOf(schema.parse(variables), allowLoopback);

it.each([
  ['CLOISTER_PRIVATE_DESTINATIONS', '*.bank.test', 'whole host names'],
  ['CLOISTER_PRIVATE_DESTINATIONS', '10.0.0.7', 'whole host names'],
  ['CLOISTER_HTTPS_PROXY', 'proxy.test:3128', "a proxy's URL"],
  ['CLOISTER_HTTPS_PROXY', 'socks5://proxy.test', "a proxy's URL"],
])('refuses %s=%s', (name, value, problem) => {
  expect(() => read({ [name]: value })).toThrow(problem);
});

describe('a private destination', () => {
  const policy = read({
    CLOISTER_ALLOWED_DESTINATIONS: 'pay.test',
    CLOISTER_PRIVATE_DESTINATIONS: ' Bank.test:8443',
  });

  it('is allowed on its own port only', () => {
    expect(entryFor(new URL('https://bank.test:8443'), policy)).toBe('bank.test:8443');
    expect(entryFor(new URL('https://bank.test'), policy)).toBeUndefined();
  });

  it.each([
    ['bank.test', '10.1.2.3', true],
    ['bank.test', 'fd12::1', true],
    ['bank.test', '127.0.0.1', false],
    ['bank.test', '169.254.0.1', false],
    ['bank.test', 'fd00:ec2::254', false],
    ['pay.test', '10.1.2.3', false],
    ['other.bank.test', '10.1.2.3', false],
  ])('%s at %s: %s', (host, address, isAllowed) => {
    expect(isAllowedAddress(host, address, policy)).toBe(isAllowed);
  });
});

describe('an outbound proxy', () => {
  /** It answers each tunnel itself, as a TLS server with no certificate. */
  async function start(status: number) {
    const seen = [];
    const tls = createTlsServer({ SNICallback: (name, done) => done(null, void seen.push(name)) });
    const proxy = createServer().on('connect', ({ url, headers }, socket) => {
      seen.push(url, headers['proxy-authorization']);
      socket.write(`HTTP/1.1 ${status} Answer\r\n\r\n`);
      tls.emit('connection', socket);
    });
    const variables = {
      CLOISTER_ALLOWED_DESTINATIONS: 'pay.test',
      CLOISTER_HTTPS_PROXY: `http://vault:p%40ss@127.0.0.1:${await listen(proxy)}`,
    };
    const resolve = vi.fn(async () => ['127.0.0.1']);
    const outbound = createOutbound({ ...read(variables, true), resolve });
    onTestFinished(outbound.close);
    const get = (url: string) =>
      outbound.send({ method: 'GET', url: new URL(url), headers: {}, body: Buffer.alloc(0) });
    return { seen, resolve, get };
  }

  it('gets the name and the credentials, and TLS runs inside its tunnel', async () => {
    const { seen, resolve, get } = await start(200);
    await expect(get('https://pay.test/')).rejects.toMatchObject({ code: 'destination_failed' });
    expect(seen).toEqual(['pay.test:443', `Basic ${btoa('vault:p@ss')}`, 'pay.test']);
    expect(resolve).not.toHaveBeenCalled();
  });

  it('is named when it refuses, and the request counts as unsent', async () => {
    const error = await (await start(407)).get('https://pay.test/').catch((it) => it);
    expect([error.message, wasNeverSent(error)]).toEqual([
      'The outbound proxy answered 407.',
      true,
    ]);
  });

  it('is not asked for a host off the allow-list, or for loopback', async () => {
    const { seen, get } = await start(200);
    await expect(get('https://other.test/')).rejects.toThrow('allow-list');
    expect(await get((await startDestination()).url)).toMatchObject({ status: 200 });
    expect(seen).toEqual([]);
  });
});
