import { expect, it } from 'vitest';
import { KEYS, ok, refused, startQuorum } from './approvals/test-support/quorum.js';
import { toEncrypt } from './ciphering/test-support/setup.js';

it('reads a time as people write it', async () => {
  const { manager } = await startQuorum();
  const times = ['2030-01-01', '2030-01-01 00:00', '2030-01-01T01:00:00+0100', '20300101T000000Z'];
  for (const time of times) {
    const key = await ok(manager.post(KEYS, { name: time, deactivation_date: time }));
    expect(key.deactivation_date).toBe('20300101T000000Z');
  }
  const beyond = { name: 'k', deactivation_date: '9999-12-31T23:00-05:00' };
  await refused(manager.post(KEYS, beyond), 400, 'deactivation_date');
});

it('reads ids in capitals, trailing slashes and empty values, also inside a body', async () => {
  const { manager, backend, addApp, setPolicy, ask, kid, groupPath } = await startQuorum();
  const plain = toEncrypt('123456789');
  const path = `${KEYS}/${kid.toUpperCase()}/encrypt`;
  const clean = await ok(backend.post(`${KEYS}/${kid}/encrypt`, plain));
  expect(await ok(backend.post(path, { ...plain, key: { kid, name: null }, iv: '' }))).toEqual(
    clean,
  );
  const SingleItem = { method: 'POST', operation: `${path}/`, body: plain };
  const batch = await ok(backend.post('/batch/v1', { SingleItem, Batch: null }));
  expect(batch.SingleItem.Result.body).toEqual(clean);

  await ok(manager.patch(groupPath, { key_name: 'cards' }));
  const template = { group: 'Payments', name: 't', format: 'FF1', char_set: null, keep_left: '' };
  const templatePath = `/templates/${(await ok(manager.post('/templates', template))).id.toUpperCase()}`;
  await ok(manager.get(templatePath));

  const members = [{ ...(await addApp()).member, user: null, key_fingerprint: '' }];
  await ok(setPolicy({ quorum: { n: 1, members }, approval_request_expiry: null }));
  await ask({ method: 'DELETE', operation: `${templatePath}/`, body: '' });
  await ask({ operation: `${KEYS}/rekey`, body: { kid, name: '', key_size: null } });
});

it('refuses a body with too many values before it looks at them', async () => {
  const { manager, backend } = await startQuorum();
  const wide = Object.fromEntries(Array.from({ length: 201 }, (_, at) => [`k${at}`, null]));
  const ones = (length: number) => Array(length).fill(1);
  for (const [client, path, body] of [
    [backend, '/batch/v1', { Batch: { items: ones(100_000) } }],
    [
      backend,
      '/batch/v1',
      ones(16_000).map((_, at) => ({ [`a${at % 99}`]: 1, [`b${at % 97}`]: 1, [`c${at % 2}`]: 1 })),
    ],
    [backend, '/batch/v1', Array(2_000).fill({ 1000: 1 })],
    [manager, KEYS, { name: 'k', custom_metadata: wide }],
    [manager, KEYS, { name: 'k', key_ops: ones(101) }],
    [manager, KEYS, { name: 'k', fpe: { format: { concat: ones(20_000) } } }],
    [manager, '/sys/v1/groups', { name: 'g', approval_policy: { quorum: ones(2_000) } }],
    [manager, '/templates', { group: 'g', name: 't', format: 'FF1', char_set: ones(1_000) }],
  ]) {
    await refused(client.post(path, body), 400, 'May hold at most');
  }
  // Commas within a text are not values, even after a quote.
  const text = { tokengroup: 'g', tokentemplate: 't', data: `"${','.repeat(100_001)}` };
  await ok(backend.post('/vts/rest/v2.0/tokenize', text));
});
