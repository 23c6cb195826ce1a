import { EMAIL, IPV4 } from './addresses.js';
import { DATE } from './date.js';
import { digitGroups, digitRun, letterRun } from './identifiers.js';
import type { Preset } from './preset.js';

/** Neither an area code nor an exchange starts with 0 or 1. */
const US_PHONE: Preset = {
  ...digitGroups([[3, { num_gt: 199 }], [3, { num_gt: 199 }], [4]], ['', '1'], '().+/'),
  suffix: /(?:[,;]\s?)?(?:x|ext(?:ension|n)?|#)[.:=]?\s?\d{1,6}\)?\s*$/i,
};

export const PRESETS = {
  card: digitRun(13, 19, true),
  imsi: digitRun(14, 15),
  imei: digitRun(15, 15, true),
  ipv4: IPV4,
  us_phone: US_PHONE,
  us_fax: US_PHONE,
  email: EMAIL,
  date: DATE,
  // No number is issued with the area 666 or from 900, or with a group of zeros.
  ssn: digitGroups([
    [3, { num_gt: 0, num_lt: 900, num_ne: [666] }],
    [2, { num_gt: 0 }],
    [4, { num_gt: 0 }],
  ]),
  us_passport: letterRun(6, 9),
  drivers_license: letterRun(4, 20),
  // Its fourth and fifth digits are 50 to 65, 70 to 88, 90 to 92 or 94 to 99.
  itin: digitGroups([
    [3, { num_gt: 899 }],
    [2, { num_gt: 49, num_ne: [66, 67, 68, 69, 89, 93] }],
    [4],
  ]),
  ein: digitRun(9, 9),
  us_army_service_number: digitRun(8, 8),
  us_air_force_service_number: digitRun(8, 8),
  us_navy_service_number: digitRun(7, 7),
  us_coast_guard_service_number: digitRun(7, 7),
  us_marine_corps_service_number: digitRun(6, 6),
  us_officer_service_number: digitRun(5, 5),
} satisfies Record<string, Preset>;

/** What `preset` may be. */
export const PRESET_NAMES = Object.keys(PRESETS) as (keyof typeof PRESETS)[];
