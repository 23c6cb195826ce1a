import { expect, it } from 'vitest';
import { ok, refused, startQuorum } from '../test-support/quorum.js';

const keyPath = ({ id, keyId }) => `/applications/${id}/keys/${keyId}`;

it.each([
  ['deleted', 'delete', ({ id }) => `/applications/${id}`, undefined],
  ['stripped', 'put', ({ id }) => `/applications/${id}`, { permissions: ['token:read'] }],
  ['revoked', 'delete', keyPath, undefined],
  ['rotated', 'post', (app) => `${keyPath(app)}/rotate`, {}],
  ['rotated later', 'post', (app) => `${keyPath(app)}/rotate`, { grace_period_seconds: 60 }],
])(
  'keeps an approver that a policy needs from being %s, unless forced',
  async (_, method, pathOf, body) => {
    const { manager, guardBy, ask } = await startQuorum();
    const [spare, a, b] = await guardBy(2, 3);
    await ok(manager[method](pathOf(spare), body));
    await refused(manager[method](pathOf(a), body), 409, '"Payments"');
    await ok(manager.put(`/applications/${a.id}`, { name: 'Renamed' }));

    const request = await ask();
    await ok(a.approve(request));
    expect((await ok(b.approve(request))).status).toBe('APPROVED');
    await ok(manager[method](`${pathOf(a)}?force=true`, body));
  },
);
