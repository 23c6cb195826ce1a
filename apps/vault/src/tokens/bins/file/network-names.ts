import { DEFAULT_CARD_TYPES } from '@cloister/rules';

type Names = Record<string, readonly string[]>;

/** The networks that a file may name, by id, with their other names. */
export const NETWORKS: Names = {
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

const ONLY_BY_ID = `accel bankaxept belkart cabal cirrus culiance ebt meeza multibanco napas nyce
  prostir pulse rupay star troy uatp uzcard verve`.split(/\s+/);

/** These give way to an id of `--network`, so that an operator's own ids stay as they are. */
export const MORE_NETWORKS: Names = {
  ...Object.fromEntries(ONLY_BY_ID.map((id) => [id, []])),
  'private-label': ['Private Label Card', 'PLCC'],
  pagobancomat: ['Bancomat'],
  humo: ['Humocard'],
  mir: ['NSPK Mir'],
  bancontact: ['Mister Cash'],
  'cartes-bancaires': ['Carte Bleue'],
};

/** Words that may stand beside a network's name, as in "Visa Gold". "Cup" alone is UnionPay. */
export const PRODUCT_WORDS = new Set(
  `card credit debit prepaid classic standard gold platinum titanium black premier premium signature
  infinite world elite business corporate commercial purchasing international worldcup`.split(
    /\s+/,
  ),
);
