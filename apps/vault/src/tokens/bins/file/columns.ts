import { nameKey } from './name-key.js';

const RANGE_NOUNS = ['range', 'bin', 'iin', 'bin range', 'iin range', 'account range', 'pan', ''];

/** Such as "BIN from", "low account range" and "start". */
const bound = (...words: string[]) =>
  RANGE_NOUNS.flatMap((noun) => words.flatMap((word) => [noun + word, word + noun]));

/** Each is also known with "card" before it, and with "name" after it. */
const fact = (...names: string[]) =>
  names.flatMap((name) => [name, `card ${name}`]).flatMap((name) => [name, `${name} name`]);

const COUNTRY_CODES = ['country code', 'alpha 2', 'iso code 2', 'iso 2', 'alpha 3', 'iso code 3'];

/** The headers of each column. Where a file has several of them, the earliest here is read. */
const HEADERS = {
  start: [
    ...bound('start', 'from', 'low', 'min', 'begin', 'first'),
    ...['bin', 'iin', 'bin/iin', 'bin number', 'card bin', 'prefix', 'card prefix'],
    ...['range', 'bin range', 'iin range', 'account range'],
  ],
  end: bound('end', 'to', 'high', 'max', 'last'),
  networks: fact(
    'networks',
    'network',
    'schemes',
    'scheme',
    'brands',
    'brand',
    'network 1',
    'scheme 1',
    'brand 1',
  ),
  coBadge: ['co-badge', 'co-badged', 'additional', 'local', 'domestic', 'secondary'].flatMap(
    (kind) => ['', 'networks', 'network', 'scheme', 'brand'].map((noun) => kind + noun),
  ),
  funding: fact('funding', 'funding type', 'funding source', 'account funding source', 'type'),
  prepaid: ['prepaid', 'is prepaid'],
  segment: fact('segment', 'segment type', 'category'),
  issuer: fact('issuer', 'issuing bank', 'issuer bank', 'bank', 'institution'),
  country: [...COUNTRY_CODES, 'country', 'country iso', 'iso country', 'country name'].flatMap(
    (name) => ['issuer', 'issuing', '', 'country', 'bank'].map((whose) => whose + name),
  ),
};

export type Column = keyof typeof HEADERS;

/** Where each column stands in a row. */
export type Columns = Partial<Record<Column, number>>;

const KEYS = Object.entries(HEADERS).map(([column, names]) => ({
  column: column as Column,
  keys: names.map(nameKey),
}));

const PRODUCTS = fact('product', 'product type', 'sub-brand', 'co-brand', 'co-badged with');
const NAMING_NETWORKS = new Set(
  [...HEADERS.networks, ...HEADERS.coBadge, ...PRODUCTS].map(nameKey),
);

/** The other columns that may name a network, such as a brand beside a scheme, or "network 2". */
export function findBrandColumns(headers: readonly string[], columns: Columns): number[] {
  const taken = Object.values(columns);
  return headers.flatMap((header, place) =>
    !taken.includes(place) && NAMING_NETWORKS.has(nameKey(header).replace(/\d$/, '')) ? place : [],
  );
}

export function findColumns(headers: readonly string[]): Columns {
  const present = headers.map(nameKey);
  const columns: Columns = {};
  for (const { column, keys } of KEYS) {
    const key = keys.find((candidate) => present.includes(candidate));
    if (key !== undefined) columns[column] = present.indexOf(key);
  }
  return columns;
}
