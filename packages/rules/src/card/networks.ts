import type { BinInfo, NetworkInfo } from '../field/bin-state.js';
import { isRecord } from '../request/json.js';
import { findBrand } from './match-brand.js';

/** Networks that no prefix gives away, so that only BIN data can name them. */
export const DOMESTIC_NETWORKS = new Map([
  ['cartes-bancaires', 'Cartes Bancaires'],
  ['bancontact', 'Bancontact'],
  ['dankort', 'Dankort'],
]);

export const isDomesticNetwork = (network: string): boolean => DOMESTIC_NETWORKS.has(network);

/** The name to show. An operator's data may hold networks that we have no name for. */
export function networkName(network: string): string {
  return DOMESTIC_NETWORKS.get(network) ?? findBrand(network)?.niceType ?? network;
}

/** The one of `networks` that is meant, however `name` is cased or its words are joined. */
export function findNetwork(name: string, networks: readonly string[]): string | undefined {
  const bare = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  return networks.find((network) => bare(network) === bare(name));
}

export function networksOf(info: BinInfo | null): string[] {
  return info ? [...new Set([info, ...info.additional].map(({ brand }) => brand))] : [];
}

const textOf = (value: unknown): string | null => (typeof value === 'string' ? value : null);

function readNetwork(given: unknown): NetworkInfo | null {
  const { brand, funding, segment, issuer } = isRecord(given) ? given : {};
  if (typeof brand !== 'string') return null;
  const { country, name } = isRecord(issuer) ? issuer : {};
  return {
    brand,
    funding: textOf(funding),
    segment: textOf(segment),
    issuer: { country: textOf(country), name: textOf(name) },
  };
}

/** The parts of the vault's card details that a page gets. */
export function readBinInfo(reply: unknown): BinInfo | null {
  const main = readNetwork(reply);
  const others: unknown[] =
    isRecord(reply) && Array.isArray(reply.additional) ? reply.additional : [];
  return main && { ...main, additional: others.flatMap((other) => readNetwork(other) ?? []) };
}
