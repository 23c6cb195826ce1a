import { DEFAULT_CARD_TYPES } from '@cloister/rules';
import { SetupError } from '../../../platform/index.js';
import { byName, nameKey } from './name-key.js';
import { BadCell, quoted } from './problems.js';

/** The networks that a file may name, by id, with their other names. */
const NETWORKS: Record<string, readonly string[]> = {
  ...Object.fromEntries(DEFAULT_CARD_TYPES.map(({ type }) => [type, []])),
  visa: ['Visa Electron', 'Visa Debit', 'V Pay'],
  mastercard: ['MC', 'Debit Mastercard'],
  'american-express': ['Amex'],
  'diners-club': ['Diners', 'Diners Club International'],
  unionpay: ['China UnionPay', 'CUP', 'UPI'],
  'cartes-bancaires': ['Carte Bancaire', 'CB'],
  bancontact: ['BCMC'],
  dankort: [],
  eftpos: ['eftpos Australia', 'eftpos AU'],
  girocard: [],
  interac: [],
  mada: [],
};

const ID = /^[a-z][a-z\d-]{0,29}$/;

/** Makes a reader of cells such as `Visa / Cartes Bancaires`, which also knows `extraIds`. */
export function createNetworkReader(
  extraIds: readonly string[],
): (cell: string) => string[] | BadCell {
  if (!extraIds.every((id) => ID.test(id))) {
    throw new SetupError('--network takes an id in lower case, such as private-label.');
  }
  const ids = byName({ ...Object.fromEntries(extraIds.map((id) => [id, []])), ...NETWORKS });

  function idsOf(name: string): string[] | undefined {
    const whole = ids.get(nameKey(name));
    if (whole !== undefined) return [whole];
    const words = name.split(' ').map((word) => ids.get(nameKey(word)));
    return words.every((id) => id !== undefined) ? words : undefined;
  }

  return (cell) => {
    const names = cell.split(/[,;|/+&]| and /i).map((name) => name.trim());
    const networks: string[] = [];
    for (const name of names.filter(Boolean)) {
      const found = idsOf(name);
      if (!found) {
        const which = names.length > 1 ? `has ${quoted(name)}, which is` : 'is';
        return new BadCell(
          `${which} not a known network. If it is one, add its id with --network.`,
        );
      }
      networks.push(...found);
    }
    return networks;
  };
}
