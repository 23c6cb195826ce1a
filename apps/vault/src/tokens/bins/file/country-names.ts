import type { Country } from '../range.js';

/** Countries that were divided (ISO 3166-3), and so have no one successor. Old BINs outlive them. */
export const FORMER_COUNTRIES: readonly (Country & { alpha3: string })[] = [
  { alpha2: 'AN', alpha3: 'ANT', numeric: '530', name: 'Netherlands Antilles' },
  { alpha2: 'SU', alpha3: 'SUN', numeric: '810', name: 'Soviet Union' },
  { alpha2: 'YU', alpha3: 'YUG', numeric: '890', name: 'Yugoslavia' },
  { alpha2: 'CS', alpha3: 'SCG', numeric: '891', name: 'Serbia and Montenegro' },
];

/** Withdrawn and unofficial codes, and the former or formal names that the library lacks. */
export const OTHER_NAMES: Partial<Record<string, readonly string[]>> = {
  BO: ['Bolivia, Plurinational State of'],
  CD: ['ZR', 'ZAR', 'Zaire', 'Congo, Democratic Republic of'],
  CV: ['Cabo Verde'],
  DE: ['DD', 'DDR', '278', '280'],
  FK: ['Falkland Islands (Malvinas)'],
  FM: ['Micronesia, Federated States of'],
  FR: ['FX', 'FXX', '249', 'France, Metropolitan'],
  GB: ['United Kingdom of Great Britain and Northern Ireland'],
  GR: ['EL'],
  IR: ['Iran, Islamic Republic of'],
  KP: ["Korea, Democratic People's Republic of"],
  LY: ['Libyan Arab Jamahiriya'],
  MD: ['Republic of Moldova'],
  MK: ['Macedonia', 'Macedonia, Former Yugoslav Republic of'],
  MM: ['BU', 'BUR', 'Burma', 'Myanmar'],
  MO: ['Macau'],
  NL: ['Netherlands, Kingdom of'],
  PS: ['Palestine, State of', 'Palestinian Territory, Occupied'],
  RO: ['ROM'],
  SD: ['736'],
  SH: ['Saint Helena, Ascension and Tristan da Cunha'],
  SU: ['USSR'],
  SZ: ['Swaziland'],
  TL: ['TP', 'TMP', 'East Timor'],
  TZ: ['Tanzania, United Republic of'],
  VA: ['Holy See'],
  VE: ['Venezuela, Bolivarian Republic of'],
  XK: ['XKX', 'QZ', 'QZZ', '900', 'Kosovo, Republic of'],
  YE: ['YD', 'YMD', '720'],
};

/** What files write for cards that are issued in many countries. */
export const REGIONS = ['EU', 'Europe', 'European Union', 'AP', 'International', 'Worldwide'];
