import { expect, test } from 'vitest';
import { PRESET_NAMES } from '../index.js';
import { cipherFor } from '../test-support/cipher.js';

// Users have stored tokens like these. If one changes, mend the code and never this table.
const PINNED = [
  ['card', {}, '4242 4242 4242 4242', '9802 7197 0997 5565'],
  ['card', { keep_first: 6 }, '378282246310005', '378282656974688'],
  ['card', { keep_last: 4 }, '6205500000000000004', '4030949024867880004'],
  ['card', { keep_first: 6, keep_last: 4 }, '5555555555554444', '5555555351284444'],
  ['imsi', {}, '310150123456789', '529835062395534'],
  ['imsi', { keep_first: 5 }, '00101012345678', '00101014752716'],
  ['imei', {}, '490154203237518', '518513208524659'],
  ['ipv4', {}, '192.0.2.1', '118.55.252.5'],
  ['ipv4', { keep_first: 1 }, '10.0.0.1', '10.165.223.10'],
  ['us_phone', {}, '(415) 555-0132', '(485) 397-1432'],
  ['us_fax', { keep_first: 3 }, '+1 212 555 0198', '+1 212 428 2286'],
  ['email', {}, 'Ada.Lovelace+1@example.com', 'Skk.Elvuuowm+6@ysavdem.zvr'],
  [
    'email',
    { keep_first_character: true, keep_domain: true },
    'lovelace@example.com',
    'ldhhewnf@example.com',
  ],
  ['email', { keep_local_part: true }, 'ada@mail-1.example.org', 'ada@zeue-9.qmwemdt.adx'],
  ['date', {}, '12/10/1815', '04/23/6847'],
  ['date', { order: 'day_first', keep: 'year' }, '29.02.2024', '13.08.2024'],
  [
    'date',
    { keep: 'month_and_day', from: '1900-01-01', to: '2099-12-31' },
    '07-04-1976',
    '07-04-1980',
  ],
  ['ssn', {}, '123-45-6789', '190-06-1192'],
  ['ssn', { keep_last: 4 }, '123456789', '219146789'],
  ['us_passport', {}, 'C03005988', 'M81284707'],
  ['drivers_license', { keep_first: 1 }, 'D123-4567-8901', 'D671-4959-8877'],
  ['itin', {}, '912-70-1234', '915-53-3622'],
  ['ein', {}, '12-3456789', '25-0460197'],
  ['us_army_service_number', {}, '12345678', '62331381'],
  ['us_air_force_service_number', { keep_last: 1 }, '12345678', '08923218'],
  ['us_navy_service_number', {}, '1234567', '2186684'],
  ['us_coast_guard_service_number', { keep_first: 1 }, '1234567', '1517442'],
  ['us_marine_corps_service_number', {}, '123456', '687079'],
  ['us_officer_service_number', {}, '12345', '24855'],
];

test.each(PINNED)('%s with %j turns %s into %s', (preset, options, value, token) => {
  const { encrypt, decrypt } = cipherFor({ preset, options, allow_small_domain: true });
  expect([encrypt(value), decrypt(token)]).toEqual([token, value]);
});

test('every preset is pinned', () => {
  expect([...new Set(PINNED.map(([preset]) => preset))].sort()).toEqual(PRESET_NAMES.toSorted());
});
