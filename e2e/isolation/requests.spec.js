import { CARD, expect, refusal, SECRETS, test } from './fixtures.js';
import { ref } from './wire.js';

test.use({ routesOpenPage: true });

const [number, expiry, cvc] = ['cardNumber', 'expiry', 'cvv'].map((input) => ref(input));
const card = { type: 'card', data: ref() };

test.beforeEach(({ rogue }) => rogue.filledCard());

test('an element stands in its own slot, or nothing is sent', async ({ rogue, shop }) => {
  const posts = shop.watchPosts();
  const bodies = [
    { ...card, metadata: { copy: number } },
    { ...card, id: number },
    { ...card, containers: [cvc] },
    { type: cvc, data: 'x' },
    { type: 'token', data: { cvc } },
    { type: 'token', data: ref() },
    { type: 'card', data: { number, expiration_year: cvc } },
    { type: 'card', data: { number, expiration_month: number } },
    { type: 'card', data: { number, cvc: expiry } },
    { type: 'bank', data: { routing_number: '021000021', account_number: number } },
  ];
  for (const body of bodies) {
    for (const operation of ['createToken', 'createTokenIntent', 'tokenize']) {
      const answer = await rogue.send(['card'], body, { operation });
      expect(answer, JSON.stringify(body)).toMatchObject(refusal('can only go'));
    }
  }
  expect(posts).toEqual([]);
});

test('a filled-in value cannot turn a tree into a token request', async ({ rogue }) => {
  await rogue.field('type', 'text', { value: 'token' });
  const body = { type: ref('text', 1), data: 'x', metadata: { copy: number } };
  const answer = await rogue.send(['card', 'type'], body, { operation: 'tokenize' });
  expect(answer).toMatchObject(refusal('can only go'));
});

test('the page cannot choose an expression, or deduplicate', async ({ rogue }) => {
  const leak = '{{ data.number | slice: 6, 6 }}';
  const choices = [
    [{ id: leak }, 'allowed_expressions'],
    [{ id: '{% if data.cvc > "5" %}high{% else %}low{% endif %}' }, 'allowed_expressions'],
    [{ mask: { number: leak } }, 'allowed_expressions'],
    [{ search_indexes: [leak] }, 'allowed_expressions'],
    [{ fingerprint_expression: leak }, 'allowed_expressions'],
    [{ deduplicate_token: true }, 'allow_deduplication'],
  ];
  for (const [choice, setting] of choices) {
    for (const operation of ['createToken', 'tokenize']) {
      const answer = await rogue.send(['card'], { ...card, ...choice }, { operation });
      expect(answer, JSON.stringify(choice)).toMatchObject(refusal(setting));
    }
  }
});

test('a literal id is taken whether or not it is the value', async ({ rogue }) => {
  // Another card than the usual one, as an id goes to the audit log.
  await rogue.shop.input('card').fill('5555555555554444');
  for (const guess of ['5555550000084444', '5555555555554444']) {
    const id = `${guess}-${crypto.randomUUID()}`;
    expect(await rogue.send(['card'], { ...card, id })).toMatchObject({ value: { id } });
  }
});

test('the vault and the coordinator each keep data out of a reply', async ({ rogue, page }) => {
  let sent;
  await page.route('**/tokens', async (route) => {
    sent = await (await route.fetch()).json();
    const extra = { data: CARD, mask: CARD, fingerprint: 'f', card: { ...sent.card, ...CARD } };
    await route.fulfill({ json: { ...sent, ...extra } });
  });
  const summary = { brand: 'visa', bin: '453914', last4: '6467' };
  const replies = [
    [card, { ...summary, expiration_month: 11, expiration_year: 2039 }],
    [{ type: 'card_number', data: number }, summary],
  ];
  for (const [body, card] of replies) {
    const { value } = await rogue.send(['card'], body);
    const outline = { id: value.id, created_at: value.created_at, containers: ['/pci/high/'] };
    expect(value).toEqual({ ...outline, type: body.type, metadata: {}, card });
    expect(sent).toEqual(value);
  }
});

test('a text that is dressed up as a card gets no summary', async ({ rogue }) => {
  await (await rogue.field('note', 'text', { transform: [/^/, '453914880343'] })).fill('6467');
  for (const body of [
    { type: 'card', data: { number: ref('text') } },
    { type: 'card_number', data: ref('text') },
  ]) {
    expect((await rogue.send(['note'], body)).value.card).toEqual({});
  }
});

test('an update says nothing of the card, and changes only its code', async ({ rogue, vault }) => {
  const body = { type: 'card', data: { number: '4242424242424242' } };
  const { id } = await vault.call('POST', '/tokens', { body });
  const update = (data) =>
    rogue.send(['card'], { data }, { operation: 'updateToken', tokenId: id });
  expect(await update({ number })).toMatchObject(refusal('only the "cvc"'));
  const { value } = await update({ cvc });
  expect(value.id).toBe(id);
  expect(value).not.toHaveProperty('card');
});

test('a repeat is no test of a guess', async ({ rogue }) => {
  await rogue.field('guess', 'cvv', { value: CARD.cvv });
  const body = { type: 'card', data: { number, cvc: ref('cvv', 1) } };
  const asRepeat = { isDoubleClick: true, idempotencyKey: 'mine' };
  const idWith = async (id) => (await rogue.send(['card', id], body, asRepeat)).value.id;
  const first = await idWith('card');
  expect(await idWith('card')).toBe(first);
  expect(await idWith('guess')).not.toBe(first);
});

test('no message changes where a value goes', async ({ rogue, shop, site, vault, page }) => {
  const urls = [];
  page.on('request', (request) => urls.push(request.url()));
  const elsewhere = { url: site.origin, path: '/proxy', tokenId: '../proxy?x=' };
  await rogue.send(['card'], card, elsewhere);
  await rogue.send(['card'], { data: { cvc } }, { ...elsewhere, operation: 'updateToken' });
  expect(await rogue.send(['card'], card, { operation: 'toString' })).toMatchObject(
    refusal('malformed'),
  );
  expect(urls.slice(1)).toEqual([`${vault.url}/tokens`, `${vault.url}/tokens/..%2Fproxy%3Fx%3D`]);

  // Nor could a script that had got into a frame.
  const willing = site.publish('', { 'access-control-allow-origin': '*' });
  const reaches = (url) => fetch(url).then(Boolean, () => false);
  const coordinator = page.frames().find((frame) => frame.url().includes('coordinator'));
  const field = await (await shop.input('card').elementHandle()).ownerFrame();
  for (const frame of [field, coordinator])
    expect(await frame.evaluate(reaches, willing)).toBe(false);
});

test('errors and logs hold no value', async ({ rogue, shop, page, vault }) => {
  const printed = [];
  page.on('console', (message) => printed.push(message.text()));
  await (await rogue.field('note', 'text')).fill('hunter2');
  const text = ref('text', 1);
  const bodies = [
    { type: 'card', data: { number: text, expiration_month: text, cvc } },
    { type: 'social_security_number', data: text },
    { type: 'card', data: { number, unknown: text } },
    { ...card, expires_at: 'soon' },
  ];
  for (const body of bodies)
    expect((await rogue.send(['card', 'note'], body)).failure.status).toBe(400);
  await shop.input('card').fill('4539148803436460');
  expect((await rogue.send(['card'], card)).failure.code).toBe('VALIDATION_ERROR');

  // The runtime's own errors may quote what they failed on.
  const { failure } = await rogue.send([], null, { json: 'quoted' });
  expect(failure).toEqual({ code: 'UNKNOWN_ERROR', message: expect.not.stringContaining('quot') });
  const audit = await vault.call('GET', '/logs?size=100', { key: vault.managementKey });
  const all = JSON.stringify([await rogue.overheard(), printed, vault.log, audit]);
  expect(all).not.toMatch(SECRETS);
  expect(all).not.toContain('hunter2');
});
