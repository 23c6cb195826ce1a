import { expect, it } from 'vitest';
import { readHosts } from './hosts.js';
import { parseLibpqUrl } from './libpq-syntax.js';
import { parseWebUrl } from './web-syntax.js';

it.each([
  ['postgresql://', {}],
  ['postgresql://user:secret@localhost', { user: 'user', password: 'secret', host: 'localhost' }],
  ['postgresql:///db?host=a&port=5433', { dbname: 'db', host: 'a', port: '5433' }],
  ['postgresql://[2001:db8::1234]/db', { host: '2001:db8::1234', dbname: 'db' }],
  ['postgresql://a:123,b,[::1]:456', { host: 'a,b,::1', port: '123,,456' }],
  ['postgresql://%2Fvar%2Flib/a%2Fb', { host: '/var/lib', dbname: 'a/b' }],
  ['postgresql://a/b?host=c&dbname=d&', { host: 'c', dbname: 'd' }],
  ['postgresql://?sslmode=verify-full&ssl=true', { sslmode: 'verify-full' }],
])('reads %s as libpq does', (url, parameters) => {
  expect(parseLibpqUrl(url)).toEqual(parameters);
});

it('gives each host the one port, its own or the default', () => {
  const portsOf = (port: string) => readHosts({ host: 'a,b', port }).map((host) => host.port);
  expect(['1', '1,2', ',2'].map(portsOf)).toEqual([
    [1, 1],
    [1, 2],
    [5432, 2],
  ]);
});

it('says that it cannot use an abstract socket', () => {
  expect(() => readHosts({ host: '@name' })).toThrow('abstract socket');
});

it.each([
  'postgres://user:#secret@host/db',
  'postgres://user:12?secret@host/db',
  'postgres://host/db?password=a#b&sslmode=verify-full',
])('does not take a user for the host, or lose a parameter, in %s', (url) => {
  expect(() => parseWebUrl(url)).toThrow('not a valid URL');
});

it('takes an @ in a parameter as the earlier driver did', () => {
  expect(parseWebUrl('postgres://host?user=a@b')).toEqual({ host: 'host', user: 'a@b' });
});
