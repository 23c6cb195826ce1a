import type { BinFacts, Funding } from '../range.js';
import type { Column } from './columns.js';
import { loadCountryReader } from './countries.js';
import { byName, nameKey } from './name-key.js';
import type { NetworkReader } from './networks.js';
import { BadCell } from './problems.js';

/** Reads one cell of a row. It gives nothing for a cell that is blank, or bad and so reported. */
export type ReadCell = <Value>(
  column: Column,
  read: (cell: string) => Value | BadCell,
) => Value | undefined;

const MAX_TEXT_LENGTH = 200;

const FUNDINGS = byName<Funding>({
  credit: ['C', 'credit card', 'charge', 'charge card'],
  debit: ['D', 'debit card', 'deferred debit'],
  prepaid: ['P', 'prepaid card', 'prepaid debit'],
});

const ANSWERS = byName({ yes: ['y', 'true', '1', 'prepaid'], no: ['n', 'false', '0'] });

/** The cardholder chooses at each payment. */
const EITHER = /^(credit(or|and)?debit|debit(or|and)?credit)$/;

function readFunding(cell: string): Funding | BadCell | undefined {
  const key = nameKey(cell);
  if (EITHER.test(key)) return undefined;
  return FUNDINGS.get(key) ?? new BadCell('is not credit, debit or prepaid.');
}

const readAnswer = (cell: string) => ANSWERS.get(nameKey(cell)) ?? new BadCell('is not yes or no.');

function readText(cell: string): string | BadCell {
  if (/\p{Cc}/u.test(cell)) return new BadCell('has a control character.');
  if (cell.length <= MAX_TEXT_LENGTH) return cell;
  return new BadCell(`is longer than ${MAX_TEXT_LENGTH} characters.`);
}

/** A large file repeats a few thousand values. */
export function remembering<Value>(read: (cell: string) => Value): (cell: string) => Value {
  const known = new Map<string, Value>();
  return (cell) => {
    const value = known.get(cell) ?? read(cell);
    known.set(cell, value);
    return value;
  };
}

/** Makes a reader of a row's facts. Rows that say the same get one object, which is stored once. */
export async function loadFactsReader(
  networkReader: NetworkReader,
): Promise<(read: ReadCell, moreNetworks: string[]) => BinFacts> {
  const readNetworks = remembering(networkReader.listed);
  const readCountry = remembering(await loadCountryReader());
  const shared = new Map<string, BinFacts>();

  return (read, moreNetworks) => {
    const listed = (['networks', 'coBadge'] as const).flatMap((it) => read(it, readNetworks) ?? []);
    const networks = [...new Set([...listed, ...moreNetworks])];
    const named = read('funding', readFunding);
    const funding = read('prepaid', readAnswer) === 'yes' ? 'prepaid' : named;
    const segment = read('segment', readText);
    const issuer = read('issuer', readText);
    const country = read('country', readCountry);

    const key = [networks.join(), funding, segment, issuer, country?.alpha2].join('\n');
    const facts = shared.get(key) ?? { networks, funding, segment, issuer, country };
    shared.set(key, facts);
    return facts;
  };
}
