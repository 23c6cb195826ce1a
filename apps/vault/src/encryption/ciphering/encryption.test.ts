import { compileScheme, encrypt } from '@cloister/fpe';
import { passesLuhn } from '@cloister/rules';
import { expect, it } from 'vitest';
import { decode, NUMBER, startWithKey, toDecrypt, toEncrypt } from './test-support/setup.js';

const MASKED = '************4242';

it('encrypts and decrypts by kid and by name, and audits each use', async () => {
  const { backend, kid, token, usesOf, log } = await startWithKey();
  expect(token).toMatch(/^\d{12}4242$/);
  expect(token).not.toBe(NUMBER);
  expect(passesLuhn(token)).toBe(true);

  for (const key of [{ kid }, { name: 'cards' }]) {
    const reply = await backend.post('/crypto/v1/encrypt', { key, iv: null, ...toEncrypt(NUMBER) });
    expect(reply.json()).toEqual({ kid, cipher: toDecrypt(token).cipher });
  }
  const whole = await backend.post('/crypto/v1/decrypt', { key: { kid }, ...toDecrypt(token) });
  expect(whole.json()).toEqual({ kid, plain: toEncrypt(NUMBER).plain });
  const path = `/crypto/v1/keys/${kid}/decrypt`;
  const masked = await backend.post(path, { ...toDecrypt(token), masked: true });
  expect(decode(masked.json().plain)).toBe(MASKED);

  const operations = ['encrypt', 'encrypt', 'encrypt', 'decrypt', 'decrypt_masked'];
  expect(await usesOf(kid)).toEqual(operations.map((it) => `${it} Values: 1.`));
  expect(log.join()).not.toContain(NUMBER);
});

it("gives NIST's first FF1 sample, and takes text beyond ASCII", async () => {
  const { backend, createKey } = await startWithKey();
  const value = Buffer.from('2B7E151628AED2A6ABF7158809CF4F3C', 'hex').toString('base64');
  const over = (range) => ({ format: { char_set: [range], min_length: 3, max_length: 10 } });
  const run = async (name, use, body) =>
    (await backend.post(`/crypto/v1/${use}`, { key: { name }, ...body })).json();

  await createKey('nist', { value, fpe: over(['0', '9']) });
  expect(decode((await run('nist', 'encrypt', toEncrypt('0123456789'))).cipher)).toBe('2433477484');

  await createKey('names', { fpe: over(['가', '힣']) });
  const token = decode((await run('names', 'encrypt', toEncrypt('홍길동'))).cipher);
  expect(token).toMatch(/^[가-힣]{3}$/);
  expect(decode((await run('names', 'decrypt', toDecrypt(token))).plain)).toBe('홍길동');
});

it('gives a long value, which goes to a thread, the token that the library gives', async () => {
  const { backend, createKey } = await startWithKey();
  const key = Buffer.alloc(32, 9);
  const part = (range) => ({ char_set: [range], min_length: 200, max_length: 200 });
  const fpe = { format: { concat: [part(['0', '9']), part(['a', 'z'])] } };
  const kid = await createKey('long', { value: key.toString('base64'), fpe });
  const run = async (use, body) =>
    (await backend.post(`/crypto/v1/keys/${kid}/${use}`, body)).json();

  const text = '0123456789'.repeat(20) + 'word'.repeat(50);
  const token = decode((await run('encrypt', toEncrypt(text))).cipher);
  expect(token).toBe(encrypt(compileScheme(fpe), key, text));
  expect(decode((await run('decrypt', toDecrypt(token))).plain)).toBe(text);
});

it('names what is wrong with a request, and never its value', async () => {
  const { backend, kid, createKey, usesOf } = await startWithKey();
  await createKey('bare', { fpe: undefined });
  const { plain } = toEncrypt(NUMBER);
  const cases = [
    [{ plain: plain.replaceAll('=', '') }, 400, /^plain: Must be standard base64/],
    [{ plain: `${plain}\n` }, 400, /^plain: Must be standard base64/],
    [{ plain: '4242-4242' }, 400, /^plain: Must be standard base64/],
    [{ plain: NUMBER }, 400, /^plain: Must be base64 of UTF-8/],
    [toEncrypt('4242424242424241'), 400, /^plain: .*Luhn/],
    [{ plain: '' }, 400, /^plain: /],
    [{ mode: 'CBC' }, 400, /^mode: .*FPE/],
    [{ iv: 'AAAA' }, 400, /^iv: Must be left out/],
    [{ key: undefined }, 400, /^key: Is required/],
    [{ key: { kid, name: 'cards' } }, 400, /^key/],
    [{ key: { name: 'bare' } }, 400, /no format/],
    [{ key: { name: 'missing' } }, 404, /key/],
  ];
  for (const [change, status, cause] of cases) {
    const body = { key: { kid }, ...toEncrypt(NUMBER), ...change };
    const reply = await backend.post('/crypto/v1/encrypt', body);
    expect(reply.json()).toMatchObject({ status, detail: expect.stringMatching(cause) });
    expect(reply.json().detail).not.toMatch(/4242|NDI0/);
  }
  const twoKeys = { key: { name: 'bare' }, ...toEncrypt(NUMBER) };
  const reply = await backend.post(`/crypto/v1/keys/${kid}/encrypt`, twoKeys);
  expect(reply.json().detail).toMatch(/^key: Must be left out/);
  expect(await usesOf(kid)).toHaveLength(1);
});

it('shows each application what its grants allow, on every route', async () => {
  const { createApp, kid, token } = await startWithKey();
  const rule = (container, transform) => ({
    rules: [{ priority: 1, container, transform, permissions: ['key:decrypt'] }],
  });
  const cases = [
    [{ permissions: ['key:decrypt', 'key:decrypt-masked'] }, NUMBER],
    [{ permissions: ['key:decrypt-masked'] }, MASKED],
    [{ permissions: ['key:encrypt'] }, 403],
    [rule('/keys/default/', 'reveal'), NUMBER],
    [rule('/keys/', 'mask'), MASKED],
    [rule('/keys/', 'redact'), 403],
    [rule('/keys/other/', 'reveal'), 403],
  ];
  const request = { ...toDecrypt(token), masked: false };
  const operation = `/crypto/v1/keys/${kid}/decrypt`;
  for (const [grants, expected] of cases) {
    const app = await createApp({ type: 'private', ...grants });
    const post = async (path, body) => (await app.post(path, body)).json();
    const replies = [
      await post(operation, request),
      await post('/crypto/v1/keys/batch/decrypt', [{ kid, request }]),
      await post('/batch/v1', { SingleItem: { method: 'POST', operation, body: request } }),
    ];
    for (const reply of replies) {
      const result = reply[0] ?? reply.SingleItem?.Result ?? reply;
      const plain = (result.body ?? result).plain;
      expect(plain ? decode(plain) : result.status).toBe(expected);
    }
  }
});

it("obeys a key's operations and state", async () => {
  const { backend, manager, createKey, kid, token } = await startWithKey();
  const use = (id, name, body) => backend.post(`/crypto/v1/keys/${id}/${name}`, body);
  const maskedOnly = await createKey('masked', { key_ops: ['ENCRYPT', 'MASKDECRYPT'] });
  expect(decode((await use(maskedOnly, 'decrypt', toDecrypt(token))).json().plain)).toBe(MASKED);

  await manager.post(`/crypto/v1/keys/${kid}/revoke`, { code: 'Superseded' });
  expect((await use(kid, 'encrypt', toEncrypt(NUMBER))).json().detail).toMatch(/deactivated/i);
  expect(decode((await use(kid, 'decrypt', toDecrypt(token))).json().plain)).toBe(NUMBER);
});
