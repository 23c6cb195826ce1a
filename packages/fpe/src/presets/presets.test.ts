import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PRESET_NAMES } from '../index.js';
import { cipherFor, isRealDate, passesLuhn } from '../test-support/cipher.js';

const presetOf = (preset, options) => cipherFor({ preset, options, allow_small_domain: true });

const OCTET = '(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const PHONE = [/^(\+1 )?\([2-9]\d\d\) [2-9]\d\d-\d{4}$/];

/** What each preset's values look like, written apart from its format. */
const SHAPES = {
  card: [/^\d{13,19}$/, passesLuhn],
  imsi: [/^\d{14,15}$/],
  imei: [/^\d{15}$/, passesLuhn],
  ipv4: [new RegExp(`^${OCTET}\\.${OCTET}\\.${OCTET}\\.${OCTET}$`)],
  us_phone: PHONE,
  us_fax: PHONE,
  email: [/^[A-Za-z][a-z0-9]{2,9}([.+_'][a-z0-9]{1,9})?@[a-z0-9]{2,9}(-[a-z]{1,5})?\.[a-z]{2,4}$/],
  date: [
    /^(0[1-9]|1[0-2])[/. -][0-3]\d[/. -]\d{4}$/,
    (it) =>
      it.slice(6) > 0 && isRealDate(...[it.slice(6), it.slice(0, 2), it.slice(3, 5)].map(Number)),
  ],
  ssn: [/^[0-8]\d\d-\d\d-\d{4}$/, (it) => !/^(000|666)|-00-|0000$/.test(it)],
  us_passport: [/^[A-Z0-9]\d{5,8}$/],
  drivers_license: [/^[A-Z]{0,2}\d{6,12}(-[A-Z0-9]{3})?$/],
  itin: [/^9\d\d-(5\d|6[0-5]|7\d|8[0-8]|9[0-24-9])-\d{4}$/],
  ein: [/^\d\d-\d{7}$/],
  us_army_service_number: [/^\d{8}$/],
  us_air_force_service_number: [/^\d{8}$/],
  us_navy_service_number: [/^\d{7}$/],
  us_coast_guard_service_number: [/^\d{7}$/],
  us_marine_corps_service_number: [/^\d{6}$/],
  us_officer_service_number: [/^\d{5}$/],
};

const ends = (count) => (it) => [it.replace(/\W/g, '').slice(0, count), it.slice(-count)];

/** Each set of options, with what it must leave as it is. */
const OPTIONS = {
  card: [[{ keep_first: 6, keep_last: 4 }, (it) => [it.slice(0, 6), it.slice(-4)]]],
  ipv4: [[{ keep_first: 1, keep_last: 2 }, (it) => it.split('.').toSpliced(1, 1)]],
  us_phone: [[{ keep_first: 3, keep_last: 4 }, (it) => it.replace(/...-/, '')]],
  us_fax: [[{ keep_last: 4 }, (it) => it.slice(-4)]],
  email: [
    [{ keep_first_character: true }, (it) => it[0]],
    [{ keep_local_part: true }, (it) => it.split('@')[0]],
    [{ keep_domain: true }, (it) => it.split('@')[1]],
  ],
  date: [
    [{ keep: 'year' }, (it) => it.slice(5)],
    [{ keep: 'month_and_day' }, (it) => it.slice(0, 6)],
  ],
  ssn: [[{ keep_first: 2, keep_last: 3 }, (it) => [it.slice(0, 2), it.slice(-3)]]],
};

test.each(PRESET_NAMES)('%s keeps its shape and what it is told to, and decrypts', (preset) => {
  const [pattern, isValid = () => true] = SHAPES[preset];
  const values = fc.stringMatching(pattern).filter(isValid);
  const variants = OPTIONS[preset] ?? [[{ keep_first: 1, keep_last: 1 }, ends(1)]];
  for (const [options, keptOf] of [[{}, () => ''], ...variants]) {
    const cipher = presetOf(preset, options);
    let unchanged = 0;
    const property = fc.property(values, (value) => {
      const token = cipher.encrypt(value);
      expect([pattern.test(token), isValid(token)], token).toEqual([true, true]);
      expect(keptOf(token)).toEqual(keptOf(value));
      expect(cipher.decrypt(token)).toBe(value);
      if (token === value) unchanged++;
    });
    fc.assert(property, { seed: 38, numRuns: 100 });
    expect(unchanged).toBeLessThan(5);
  }
});

test.each([
  ['card', '4242424242424242', [' 4242 4242 4242 4242\r\n', '4242\u20134242\u00a04242-4242']],
  ['ssn', '123456789', ['123-45-6789', '123 45 6789']],
  ['us_phone', '4155550132', ['(415) 555-0132', '415.555.0132']],
])('separators in a %s stay in place, and do not change its digits', (preset, bare, written) => {
  const { encrypt, decrypt } = cipherFor({ preset });
  for (const value of written) {
    const digits = [...encrypt(bare)];
    expect(encrypt(value)).toBe(value.replace(/\d/g, () => digits.shift()));
    expect(decrypt(encrypt(value))).toBe(value);
  }
  expect(() => encrypt(written[0].replace(/\d(\D*)$/, 'x$1'))).toThrow(
    `Character ${written[0].trimEnd().length} `,
  );
});

test('a date stays within its range, whose ends belong to it', () => {
  const { encrypt } = presetOf('date', {
    order: 'day_first',
    separator: '.',
    from: '2024-01-01',
    to: '2024-12-31',
  });
  for (const date of ['01.01.2024', '29.02.2024', '31.12.2024'])
    expect(encrypt(date)).toMatch(/^\d\d\.\d\d\.2024$/);
  for (const date of ['31.12.2023', '01.01.2025', '30.02.2024'])
    expect(() => encrypt(date)).toThrow('no real date');
  expect(() => encrypt('01/01/2024')).toThrow('Character 3');
});

test('the case of an email address changes only the case of its token', () => {
  const { encrypt } = cipherFor({ preset: 'email' });
  expect(encrypt('Ada.L@Example.COM').toLowerCase()).toBe(encrypt('ada.l@example.com'));
});

test.each([
  ['card', { show_last: 4 }, '4242 4242 4242 4242', '**** **** **** 4242'],
  ['card', { keep_first: 6 }, '378282246310005', '378282*********'],
  ['ssn', { show_last: 4 }, '123-45-6789', '***-**-6789'],
  ['us_passport', { show_last: 2 }, 'C03005988', '*******88'],
  ['email', { keep_domain: true }, 'ada.lovelace@example.com', '***.********@example.com'],
])('a masked %s with %j', (preset, options, value, shown) => {
  const { encrypt, decrypt } = cipherFor({ preset, options });
  expect(decrypt(encrypt(value), { masked: true })).toBe(shown);
});
