import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { DevVault } from '../support/dev-vault.js';

export const MOST_BYTES = 26_000;

/** Braintree Hosted Fields 3.136, the lightest peer measured. It is not fetched here. */
const BRAINTREE_BYTES = 71_800;

/** The size of a reply's body as it is sent to a client that takes gzip and nothing better. */
export function gzipBytesOf(url) {
  return new Promise((resolve, reject) => {
    request(url, { headers: { 'accept-encoding': 'gzip' } }, (reply) => {
      if (reply.statusCode === 200 && reply.headers['content-encoding'] === 'gzip')
        resolve(buffer(reply).then(({ length }) => length));
      else reject(new Error(`${url} gave ${reply.statusCode}, or no gzip.`));
    })
      .on('error', reject)
      .end();
  });
}

export async function measure() {
  const vault = await new DevVault().start();
  try {
    const bytes =
      (await gzipBytesOf(`${vault.url}/v1/elements.js`)) +
      (await gzipBytesOf(`${vault.url}/v1/frames/field?key=${vault.publicKey}`));
    const print = (count) => `${(count / 1000).toFixed(1)} KB`;
    return [
      {
        figure: 'gzip bytes before three card fields are ready',
        value: print(bytes),
        baseline: `${print(BRAINTREE_BYTES)} (Braintree)`,
        ratio: bytes / BRAINTREE_BYTES,
        target: `at most ${print(MOST_BYTES)}`,
        isMet: bytes <= MOST_BYTES,
      },
    ];
  } finally {
    await vault.dispose();
  }
}
