import { BasisTheoryClient } from '@basis-theory/node-sdk';
import { expect, it } from 'vitest';
import { CARD, CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';

async function start() {
  const vault = await startVault();
  await vault.revealer.post('/tokens', { ...CARD_REQUEST, id: 'card', metadata: { a: 'b' } });
  return vault;
}

it('replaces expressions in any JSON, for the Node SDK', async () => {
  const { server, revealer } = await start();
  const baseUrl = await server.listen({ host: '127.0.0.1', port: 0 });
  const { tokens } = new BasisTheoryClient({ baseUrl, apiKey: revealer.key });

  const result = await tokens.detokenize({
    whole: '{{card}}',
    list: ["{{ card | json: '$.expiration_year' }}", 7, null, '{{ open', '{% if %}'],
    text: "Ends in {{{ card | json: '$.number' | last4 }}}, {{ card | card_exp: 'MM/YY' }}",
    metadata: "{{ token: card | json: '$.metadata' }}",
  });
  expect(result).toEqual({
    whole: CARD,
    list: [2030, 7, null, '{{ open', '{% if %}'],
    text: 'Ends in {5556}, 12/30',
    metadata: { a: 'b' },
  });
  expect((await revealer.post('/detokenize', "{{ card | json: '$.number' }}")).json()).toBe(NUMBER);
});

it('takes odd aliases, and never evaluates what a token holds', async () => {
  const { revealer } = await start();
  const ids = ["o'neil.a@example.com", '12-34 56', 'true', '-a:b', 'config: x', 'déjà "vu"'];
  for (const id of ids)
    await revealer.post('/tokens', { id, type: 'token', data: `{{ card }} ${id}` });

  const body = ids.map((id) => (id.startsWith('config') ? `{{ '${id}' }}` : `{{ ${id} }}`));
  const reply = await revealer.post('/detokenize', [...body, '{{ true }}{{ true | upcase }}']);
  expect(reply.json()).toEqual([
    ...ids.map((id) => `{{ card }} ${id}`),
    '{{ card }} true{{ CARD }} TRUE',
  ]);
});

it('gives filters no more than the key may read', async () => {
  const { backend, page, createApp } = await start();
  const body = ["{{ card | json: '$.number' }}", "{{ token: card | json: '$.data.cvc' }}"];
  expect((await backend.post('/detokenize', body)).json()).toEqual(['XXXXXXXXXXXX5556', null]);

  const rule = {
    priority: 1,
    container: '/pii/',
    transform: 'reveal',
    permissions: ['token:read'],
  };
  const elsewhere = await createApp({ type: 'private', rules: [rule] });
  expect((await elsewhere.post('/detokenize', body)).statusCode).toBe(403);
  expect((await page.post('/detokenize', {})).statusCode).toBe(403);
});

it('fails as a whole, and names the field but not the id', async () => {
  const { revealer } = await start();
  const intent = (await revealer.post('/token-intents', CARD_REQUEST)).json();
  for (const [bad, message] of [
    [`{{ ${NUMBER} }}`, 'No token has this id'],
    ['{{ \0 }}', 'No token has this id'],
    [`{{ token_intent: ${intent.id} }}`, 'cannot name a token_intent'],
    ['{{ card | nothing }}', 'unknown filter'],
  ]) {
    const reply = await revealer.post('/detokenize', { good: '{{ card }}', bad: [bad] });
    expect(reply.json()).toMatchObject({
      status: 400,
      errors: { 'bad.0': [expect.stringContaining(message)] },
    });
    expect(reply.body).not.toContain(NUMBER);
  }
});

it('takes 1,000 tokens and no more', async () => {
  const { revealer } = await startVault();
  const values = Array.from({ length: 1000 }, (_, index) => `value ${index}`);
  const body = (await revealer.post('/tokenize', values)).json().map((id) => `{{ ${id} }}`);
  expect((await revealer.post('/detokenize', [...body, body[0]])).json()).toEqual([
    ...values,
    values[0],
  ]);
  expect((await revealer.post('/detokenize', [...body, '{{ more }}'])).body).toContain(
    'at most 1000 tokens',
  );
  expect((await revealer.post('/detokenize', '{{a}}'.repeat(10_001))).body).toContain(
    '10000 expressions',
  );
});
