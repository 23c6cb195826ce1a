import { CloisterError } from '@cloister/elements';
import { createTestCloister } from '@cloister/elements/testing';
import userEvent from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { ALL_CASES } from './all-cases.js';
import { createTools, KEY_NAMES } from './tools.js';

const toolsFor = (cloister) =>
  createTools({
    cloister,
    press: (keys) =>
      userEvent.keyboard(
        [...keys].map((key) => (key in KEY_NAMES ? `{${KEY_NAMES[key]}}` : key)).join(''),
      ),
    authorize: () => 'the kit needs none',
    reveal: ({ id }) => cloister.stored.find((record) => record.id === id).data,
  });

afterEach(() => vi.unstubAllEnvs());

test.each(ALL_CASES)('in the kit, $name', async ({ options, run, expected }) => {
  expect(await run(toolsFor(createTestCloister(options)))).toEqual(expected);
});

test('the kit fails when it is told to, once', async () => {
  const cloister = createTestCloister();
  const { mount, failureOf } = toolsFor(cloister);
  cloister.failNextMount('POSTMESSAGE_TIMEOUT');
  expect(await failureOf(() => mount('text'))).toMatchObject({ code: 'POSTMESSAGE_TIMEOUT' });

  const note = await mount('text', { value: 'kept' });
  cloister.failNextRequest({ code: 'API_ERROR', status: 403, message: 'No.' });
  const error = await failureOf(() => cloister.tokenize(note));
  expect(error).toBeInstanceOf(CloisterError);
  expect(note.events.at(-1)).toEqual({
    name: 'error',
    code: 'API_ERROR',
    status: 403,
    message: 'No.',
  });

  await cloister.tokenize(note);
  expect(cloister.stored).toMatchObject([{ data: 'kept' }]);
});

test('a look-up leaves a queued failure to the next call', async () => {
  const cloister = createTestCloister();
  const { mount, lookedUp, failureOf } = toolsFor(cloister);
  cloister.failNextRequest('NETWORK_ERROR');
  const options = { binLookup: { debounceMs: 0 }, value: '4242424242424242' };
  const number = await mount('cardNumber', options);
  expect((await lookedUp(number)).networks).toEqual(['visa']);
  expect((await failureOf(() => cloister.tokenize(number))).code).toBe('NETWORK_ERROR');
});

test('the kit sends through a simulated proxy, and shows only its public paths', async () => {
  const body = { id: 'ch_1', codes: ['a', 'b'] };
  const charge = ({ method }) => ({
    status: method === 'PUT' ? 402 : 201,
    body,
    publicResponse: ['$.id', '$.codes[1]'],
  });
  const cloister = createTestCloister({ proxies: { charge } });
  const { mount, failureOf } = toolsFor(cloister);
  const request = { proxyKey: 'charge', body: { pin: await mount('pin', { value: '0123' }) } };

  const { status, data } = await cloister.proxy.post(request);
  expect([status, data.id, data.codes[1], typeof data.codes[0]]).toEqual([
    201,
    'ch_1',
    'b',
    'object',
  ]);
  expect(await failureOf(() => cloister.proxy.put(request))).toMatchObject({
    status: 402,
    data: { id: 'ch_1' },
  });
  expect(
    await failureOf(() => cloister.proxy.post({ ...request, proxyKey: 'other' })),
  ).toMatchObject({ status: 401 });
  expect(cloister.proxied[0]).toEqual({
    method: 'POST',
    proxyKey: 'charge',
    body: { pin: '0123' },
  });
  expect(cloister.stored).toEqual([]);
});

test('the kit waits for a proxy that is an async function', async () => {
  const slow = async () => ({ status: 201, body: { id: 'ch_1' }, publicResponse: ['$.id'] });
  const { proxy } = createTestCloister({ proxies: { slow } });
  expect(await proxy.post({ proxyKey: 'slow', body: {} })).toMatchObject({
    status: 201,
    data: { id: 'ch_1' },
  });
});

test('tokenIntents.get() asks for the id of an intent', async () => {
  await expect(createTestCloister().tokenIntents.get()).rejects.toThrow('id of a token intent');
});

test('the kit refuses production', () => {
  vi.stubEnv('NODE_ENV', 'production');
  expect(createTestCloister).toThrow(/protects nothing/);
});
