import { expect, it } from 'vitest';
import { LOOPBACK, startDestination } from '../../../test/support/destination.js';
import { CARD_REQUEST } from '../../../test/support/fixtures.js';
import { openVault } from '../../../test/support/harness.js';

/** These show nothing but the caller's own application, and what the manual says. */
const OPEN_TO_EVERY_APPLICATION = ['GET /applications/key', 'GET /permissions'];

it('refuses and audits, on every API route, a key with no fitting permission', async () => {
  const destination = await startDestination();
  const { server, inject, createApp, database, advance } = await openVault({ outbound: LOOPBACK });
  const routes: string[] = [];
  // Health and browser code are already in place. The API's routes are added at the first request.
  server.addHook('onRoute', (route) => {
    // With no schema to stop it, one body gets as far as the access decision of any route.
    route.schema = route.schema?.response && { response: route.schema.response };
    // These take no API key. The checkout's own tests try every other credential on them.
    if (/^\/checkout\/(client|return)\b/.test(route.url)) return;
    // Nor do these, which take an enrolment code or a password.
    if (['/sys/v1/users/enrol', '/sys/v1/session/auth'].includes(route.url)) return;
    const methods = [route.method].flat().filter((method) => method !== 'HEAD');
    routes.push(...methods.map((method) => `${method} ${route.url}`));
  });
  const auditor = await createApp({ type: 'management', permissions: ['log:read'] });
  const other = await createApp({ type: 'management', permissions: ['proxy:read'] });
  await server.ready();
  expect(routes).toEqual(expect.arrayContaining(['POST /tokens', ...OPEN_TO_EVERY_APPLICATION]));

  const expected: string[] = [];
  const answered: string[] = [];
  for (const route of routes) {
    const [method, pattern] = route.split(' ');
    const url = pattern.replace(/:\w+|\*/g, 'x');
    const { key } = url.startsWith('/logs') ? other : auditor;
    for (const credentials of [{}, { 'bt-api-key': key }]) {
      // Without a destination, a call to the proxy would be malformed.
      const headers = { ...credentials, 'bt-proxy-url': destination.url };
      const body = method === 'GET' ? undefined : CARD_REQUEST;
      answered.push(`${(await inject({ method, url, headers, body })).statusCode} ${route}`);
    }
    expected.push(
      `401 ${route}`,
      `${OPEN_TO_EVERY_APPLICATION.includes(route) ? 200 : 403} ${route}`,
    );
    // Slowly enough not to count as a flood.
    advance(2_000);
  }
  expect(answered).toEqual(expected);
  expect(destination.received).toEqual([]);

  const refusals = database.reader.selectFrom('audit_log').where('operation', '=', 'refuse');
  const logged = await refusals.select('message').orderBy('id').execute();
  expect(logged.map(({ message }) => message)).toEqual(
    expected.filter((it) => !it.startsWith('200')),
  );
});
