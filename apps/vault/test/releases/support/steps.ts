import { expect } from 'vitest';
import { permissionsFor } from '../../../src/access/permissions/permissions.js';
import { spanOf } from '../../../src/tokens/bins/range.js';
import { TOKEN_TYPE_NAMES, type TokenTypeName } from '../../../src/tokens/types/index.js';
import { CARD, CARD_REQUEST, NUMBER, SHOP_ORIGIN } from '../../support/fixtures.js';
import { approvals } from './approvals-step.js';
import { checkout } from './checkout-step.js';
import { encryption } from './encryption-step.js';
import { keys } from './keys-step.js';
import { PROCESSOR, type Script } from './script.js';
import { templates } from './templates-step.js';
import { webhooks } from './webhooks-step.js';

const SAMPLES: Record<TokenTypeName, unknown> = {
  token: { name: 'Zoë 李 🙂', list: [1, 2.5, null, true], text: 'a\n"b"\\' },
  card: { ...CARD, cardholder_name: 'Zoë Shopper' },
  network_token: { number: NUMBER, expiration_month: 1, expiration_year: 2031 },
  card_number: NUMBER,
  bank: { routing_number: '110000000', account_number: '000123456789' },
  iban: 'DE89370400440532013000',
  us_bank_account_number: '000123456789',
  us_bank_routing_number: '110000000',
  social_security_number: '123-45-6789',
  employer_id_number: '12-3456789',
};

const onlyHit = (id: string) => ({ pagination: { total_items: 1 }, data: [{ id }] });

/**
 * What a release's fixture holds. Each step stores what its capability can, through the API, and
 * says what must be read back. A capability with a table or a stored format of its own adds a step.
 */
export const STEPS: Record<string, (script: Script) => Promise<void>> = {
  async tokens({ revealer, backend }) {
    for (const type of TOKEN_TYPE_NAMES) {
      const data = SAMPLES[type];
      const { id } = await revealer.write('POST /tokens', { type, data });
      revealer.reads(`GET /tokens/${id}`, { type, data });
      backend.reads(`GET /tokens/${id}`, { type });
    }

    const options = {
      id: 'with-options',
      containers: ['/customers/eu/', '/general/low/'],
      metadata: { town: 'Zürich' },
      mask: '{{ data | last4 }}',
      expires_at: '2099-01-01T00:00:00.000Z',
    };
    await revealer.write('POST /tokens', { type: 'token', data: 'first', ...options });
    await revealer.write('PATCH /tokens/with-options', { data: 'second' });
    backend.reads('GET /tokens/with-options', { ...options, data: 'cond' });

    await revealer.write('POST /tokens', { type: 'token', id: 'deleted', data: 'gone' });
    await revealer.write('DELETE /tokens/deleted');
    revealer.isRefused('GET /tokens/deleted', 404);
  },

  async deduplication({ revealer }) {
    const request = { type: 'token', data: 'only once', deduplicate_token: true };
    const { id } = await revealer.write('POST /tokens', request);
    revealer.reads('POST /tokens', { id }, request);
  },

  async idempotency({ page }) {
    const once = page.with({ 'idempotency-key': 'order-1' });
    const reply = await once.write('POST /tokens', CARD_REQUEST);
    once.reads('POST /tokens', reply, CARD_REQUEST);
  },

  async search({ revealer }) {
    const { id } = await revealer.write('POST /tokens', {
      type: 'token',
      data: { street: 'Große Straße' },
      search_indexes: ['{{ data.street }}'],
      containers: ['/addresses/home/'],
      metadata: { customer: 'Émile' },
    });
    const queries = ['data:"GROSSE STRASSE"', 'metadata.customer:émile', 'container:/addresses/*'];
    for (const query of queries) revealer.reads('POST /tokens/search', onlyHit(id), { query });
    revealer.reads('GET /tokens?size=100', {
      data: expect.arrayContaining([expect.objectContaining({ id })]),
    });
  },

  async intents({ page, revealer }) {
    for (const type of ['card', 'bank'] as const) {
      const { id } = await page.write('POST /token-intents', { type, data: SAMPLES[type] });
      revealer.reads(`GET /token-intents/${id}`, { id, type });
      // The security code stays with the intent.
      const data = type === 'card' ? { number: NUMBER } : SAMPLES[type];
      revealer.reads('POST /tokens', { data }, { token_intent_id: id, id: `from-${type}-intent` });
    }
  },

  async networkTokens({ revealer }) {
    const data = { ...CARD, number: '4000000000000002' };
    const { id: token_id } = await revealer.write('POST /tokens', { type: 'card', data });
    const held = await revealer.write('POST /network-tokens', { token_id });
    await revealer.write(`PUT /network-tokens/${held.id}/suspend`);
    revealer.reads(`GET /network-tokens/${held.id}`, { data: held.data, status: 'suspended' });

    const standalone = await revealer.write('POST /network-tokens', { data });
    revealer.reads(`GET /network-tokens/${standalone.id}`, { data: standalone.data });
    await revealer.write('POST /network-tokens', { data: CARD }, 422);
  },

  async applications({ manager }) {
    const applications = [
      {
        type: 'public',
        permissions: permissionsFor('public'),
        allowed_origins: [SHOP_ORIGIN],
        allowed_expressions: ['{{ data | last4 }}'],
        allow_deduplication: true,
        bin_length: 8,
      },
      {
        type: 'private',
        rules: [
          { priority: 1, container: '/pii/', transform: 'redact', permissions: ['token:read'] },
        ],
      },
      { type: 'management', permissions: ['log:read'] },
    ];
    for (const settings of applications) {
      const { id } = await manager.write('POST /applications', { name: 'Old', ...settings });
      await manager.write(`PUT /applications/${id}`, { name: 'Café' });
      manager.reads(`GET /applications/${id}`, { name: 'Café', ...settings });
    }
  },

  async apiKeys({ manager, as }) {
    const application = { name: 'Keys', type: 'private', permissions: ['token:read'] };
    const { id, key, keys } = await manager.write('POST /applications', application);
    const url = `/applications/${id}/keys`;
    const grace = { grace_period_seconds: 3_600 };
    const successor = await manager.write(`POST ${url}/${keys[0].id}/rotate`, grace);
    const revoked = await manager.write(`POST ${url}`);
    await manager.write(`DELETE ${url}/${revoked.id}`);

    for (const valid of [key, successor.key]) as(valid).reads('GET /applications/key', { id });
    as(revoked.key).isRefused('GET /applications/key', 401);
  },

  async sessions({ page, revealer, as }) {
    const { id } = await page.write('POST /tokens', CARD_REQUEST);
    const conditions = [{ attribute: 'id', operator: 'equals', value: id }];
    const rules = [{ priority: 1, conditions, transform: 'reveal', permissions: ['token:read'] }];
    const authorized = await page.write('POST /sessions');
    await revealer.write('POST /sessions/authorize', { nonce: authorized.nonce, rules });
    as(authorized.session_key).reads(`GET /tokens/${id}`, { data: CARD });

    const waiting = await page.write('POST /sessions');
    as(waiting.session_key).isRefused(`GET /tokens/${id}`, 403);
    revealer.reads('POST /sessions/authorize', {}, { nonce: waiting.nonce, rules });
  },

  async proxies({ manager, backend }) {
    const header = { location: 'Authorization', value: 'Bearer {{ config: secret }}' };
    const settings = {
      name: 'Processor',
      destination_url: `https://${PROCESSOR}/v1`,
      configuration: { secret: 'for tests only' },
      public_response: ['$.id'],
      allowed_elements: { '$.number': 'cardNumber' },
      request_transforms: [{ type: 'append_header', options: header }],
      response_transforms: [
        { type: 'mask', matcher: 'regex', expression: '(\\d{12})', replacement: '*' },
      ],
    };
    const { id, key } = await manager.write('POST /proxies', settings);
    manager.reads(`GET /proxies/${id}`, settings);
    // The vault that reads may connect nowhere. A key that it did not know would get a 401.
    backend.with({ 'bt-proxy-key': key }).isRefused('GET /proxy', 403);
  },

  templates,
  checkout,
  keys,
  async bins({ binStore, page }) {
    const country = { alpha2: 'FR', name: 'France', numeric: '250' };
    const networks = ['visa', 'cartes-bancaires'];
    const facts = { networks, funding: 'debit', segment: 'Consumer', issuer: 'Crédit', country };
    await binStore.replace([{ ...spanOf('497010', '497019'), facts }]);
    page.reads('GET /enrichments/card-details?bin=497015', { issuer: { name: 'Crédit' } });
  },

  async scripts({ page }) {
    const { path } = await page.write('GET /v1/elements.json');
    page.reads(`GET ${path}`, expect.stringContaining('released'));
  },

  encryption,
  approvals,

  webhooks,

  async audit({ manager, cutoff }) {
    const oldest = expect.objectContaining({ entity_type: 'application', operation: 'create' });
    manager.reads(`GET /logs?size=100&end_date=${cutoff}`, {
      data: expect.arrayContaining([oldest]),
    });
  },
};
