import autocannon from 'autocannon';
import { percentile } from './figures.js';

export const CONNECTIONS = 64;

/** Keeps every connection busy for `seconds`. They share out `requests`, and repeat them if need be. */
export async function applyLoad({ url, headers, requests }, seconds) {
  let connection = 0;
  const latencies = [];
  const share = Math.floor(requests.length / CONNECTIONS);
  const run = autocannon({
    url,
    headers,
    connections: CONNECTIONS,
    duration: seconds,
    setupClient(client) {
      // Written out before the clock starts, so that the generator has little to do per request.
      const own = requests.slice(share * connection, share * ++connection);
      client.setRequests(own.map((request) => ({ ...request })));
      // The first reply is left out, as its clock also ran while the other connections were set up.
      client.once('response', () =>
        client.on('response', (_status, _bytes, ms) => latencies.push(ms)),
      );
    },
  });
  const start = Date.now();
  const { errors, non2xx, finish, '2xx': count } = await run;
  const elapsedSeconds = (finish - start) / 1000;
  if (errors + non2xx > 0) throw new Error(`${errors + non2xx} requests to ${url} failed.`);
  return { count, perSecond: count / elapsedSeconds, p99: percentile(latencies, 99) };
}
