import { expect, it } from 'vitest';
import { providerOf } from './settings.js';

const remote = (url: string) => ({
  CLOISTER_NETWORK_TOKEN_URL: url,
  CLOISTER_NETWORK_TOKEN_KEY: 'key',
});

it('simulates by default in development, and never in production', () => {
  expect(providerOf({}, 'dev')).toEqual({ name: 'sandbox' });
  expect(providerOf({ CLOISTER_NETWORK_TOKEN_PROVIDER: 'none' }, 'dev')).toBeUndefined();
  expect(providerOf({}, 'serve')).toBeUndefined();
  expect(() => providerOf({ CLOISTER_NETWORK_TOKEN_PROVIDER: 'sandbox' }, 'serve')).toThrow(
    /sandbox .* "cloister dev" only/,
  );
});

it('takes a remote provider only with a key and a URL that may be called', () => {
  expect(providerOf(remote('https://tokens.example.com'), 'serve')?.name).toBe('remote');
  expect(providerOf(remote('http://127.0.0.1:4001'), 'dev')?.name).toBe('remote');
  expect(() => providerOf(remote('http://127.0.0.1:4001'), 'serve')).toThrow('Must use HTTPS');
  expect(() => providerOf(remote('tokens.example.com'), 'serve')).toThrow('absolute URL');
  expect(() => providerOf({ CLOISTER_NETWORK_TOKEN_KEY: 'key' }, 'dev')).toThrow(
    'needs CLOISTER_NETWORK_TOKEN_URL',
  );
});
