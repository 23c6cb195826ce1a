import { passesLuhn } from '@cloister/rules';
import { describe, expect, it } from 'vitest';
import { CARD_REQUEST, NUMBER } from '../../../test/support/fixtures.js';
import { startVault } from '../../../test/support/harness.js';
import { HOUR } from '../../platform/clock.js';

const generic = (data, more?) => ({ type: 'token', data, ...more });

describe('a mask', () => {
  it('shows what it names and withholds the rest, the security code included', async () => {
    const { backend } = await startVault();
    const masked = async (request) => (await backend.post('/tokens', request)).json().data;
    const mask = '{{ data | reveal_last: 4 }}';
    expect(await masked(generic('4242-4242-4242-4242', { mask }))).toBe('XXXX-XXXX-XXXX-4242');
    expect(
      await masked(generic({ age: 7, name: 'Zoë' }, { mask: { facts: ['{{ data.age }}', 'x'] } })),
    ).toEqual({ facts: [7, 'x'] });
    expect(await masked({ ...CARD_REQUEST, mask: '{{ data }}' })).not.toHaveProperty('cvc');
    expect(await masked(generic('{{ 1 | plus: 1 }}', { mask: '{{ data }}' }))).toBe(
      '{{ 1 | plus: 1 }}',
    );
  });

  it.each([
    ['mask.a', { mask: { a: '{{ data | nope }}' } }],
    ['search_indexes.1', { search_indexes: ['{{ data }}', '{{ data.missing }}'] }],
    ['fingerprint_expression', { fingerprint_expression: '{{ dta }}' }],
  ])('or other expression that fails is refused as %s', async (field, options) => {
    const { backend, count } = await startVault();
    const reply = await backend.post('/tokens', generic(NUMBER, options));
    expect([reply.statusCode, Object.keys(reply.json().errors)]).toEqual([400, [field]]);
    expect(reply.body).not.toContain(NUMBER);
    expect(await count('tokens')).toBe(0);
  });
});

describe('privacy', () => {
  it('names a container, and can hide a token from masked readers', async () => {
    const { backend, revealer } = await startVault();
    const privacy = { impact_level: 'low', restriction_policy: 'redact' };
    const token = (await backend.post('/tokens', { ...CARD_REQUEST, privacy })).json();
    expect(token).toMatchObject({ containers: ['/pci/low/'], privacy });
    expect([token.data, token.card]).toEqual([undefined, undefined]);
    expect((await revealer.get(`/tokens/${token.id}`)).json().data.number).toBe(NUMBER);

    const patch = { privacy: { classification: 'pii', restriction_policy: 'mask' } };
    expect((await backend.patch(`/tokens/${token.id}`, patch)).json()).toMatchObject({
      containers: ['/pii/low/'],
      data: { number: 'XXXXXXXXXXXX5556' },
    });
  });
});

describe('an alias', () => {
  it('is taken once, until its token expires', async () => {
    const { backend, advance } = await startVault();
    const id = `Zoë's ${'x'.repeat(394)}`;
    const request = generic('a', { id, expires_at: '2028-01-01T01:00:00Z' });
    const statuses = await Promise.all([1, 2, 3].map(() => backend.post('/tokens', request)));
    expect(statuses.map((reply) => reply.statusCode).sort()).toEqual([201, 409, 409]);
    expect((await backend.get(`/tokens/${encodeURIComponent(id)}`)).json().id).toBe(id);
    advance(HOUR);
    expect((await backend.post('/tokens', generic('b', { id }))).statusCode).toBe(201);
    expect((await backend.get('/tokens/a%00b')).statusCode).toBe(400);
  });

  it('can be computed, but never holds the data', async () => {
    const { backend } = await startVault();
    const create = (id) => backend.post('/tokens', { ...CARD_REQUEST, id });
    const { id } = (await create("{{ data.number | alias_card: 'false', 'true' }}")).json();
    expect([/^\d{12}5556$/.test(id), passesLuhn(id), id === NUMBER]).toEqual([true, true, false]);

    expect((await create('card-{{ data.number }}')).json().errors.id[0]).toMatch(/data in it/);
    expect((await create('card-{{ data.number | last4 }}')).json().id).toBe('card-5556');
    expect((await create('card-{{ data.number | last4 }}')).statusCode).toBe(409);
  });

  it('becomes a UUID when its values run out', async () => {
    const { backend } = await startVault();
    const request = generic('ab7', { id: '{{ data | alias_preserve_format: 2 }}' });
    const ids = (await backend.post('/tokenize', Array(12).fill(request)))
      .json()
      .map(({ id }) => id);
    expect(new Set(ids).size).toBe(12);
    expect(ids).not.toContain('ab7');
    expect(ids[0]).toMatch(/^ab\d$/);
    expect(ids.filter((id) => id.length === 36).length).toBeGreaterThanOrEqual(3);
  });
});

describe('a public key', () => {
  const listed = '{{ data.number | last4 }}';

  it.each([
    ['id', `id-${listed}`],
    ['mask', { ok: listed, nested: ['{{ data.number }}'] }],
    ['search_indexes', [listed, '{% if data.number contains "1" %}x{% endif %}']],
    ['fingerprint_expression', '{{ data }}'],
  ])('may use in %s only the listed expressions', async (field, unlisted) => {
    const { createApp } = await startVault();
    const page = await createApp({
      type: 'public',
      permissions: ['token:create'],
      allowed_expressions: [listed],
    });
    const refusal = (await page.post('/tokenize', [{ ...CARD_REQUEST, [field]: unlisted }])).json();
    expect(refusal).toMatchObject({ status: 403, detail: expect.stringContaining(`"${field}"`) });
    expect(refusal.detail).toContain('allowed_expressions');

    const allowed = field === 'search_indexes' ? [listed] : listed;
    const token = (await page.post('/tokens', { ...CARD_REQUEST, [field]: allowed })).json();
    expect(Object.keys(token).sort().join()).toBe('card,containers,created_at,id,metadata,type');
  });
});
