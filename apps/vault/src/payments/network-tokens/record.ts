import type { Keyring, NetworkTokenRow } from '../../platform/index.js';
import type { CardSummary } from '../../tokens/index.js';
import type { Holder } from './cards.js';
import type { Provider, Provisioned } from './providers/provider.js';

/** A network token in the clear. It holds no more of its card's number than a summary does. */
export interface NetworkToken extends Provisioned {
  id: string;
  /** A keyed hash of the provider, merchant and card. A slot has one network token at a time. */
  slot: string;
  provider: Provider['name'];
  holder?: Holder;
  merchantId?: string;
  /** Tells whether the holder has since been given another number. */
  numberHash: string;
  card: CardSummary;
  createdBy: string | null;
  createdAt: number;
  modifiedBy?: string | null;
  modifiedAt?: number;
}

type Bound = Pick<NetworkTokenRow, 'id' | 'slot' | 'reference_hash' | 'status'>;

/** The columns that follow from the network token itself. */
type Content = Bound & Pick<NetworkTokenRow, 'key_version' | 'ciphertext'>;

export const networkTokenContext = (row: Bound): string =>
  JSON.stringify(['network_tokens', row.id, row.slot, row.reference_hash, row.status]);

export const referenceHashOf = (keyring: Keyring, { provider, reference }: NetworkToken): string =>
  keyring.hash('fingerprint', ['network token reference', provider, reference]).toString('hex');

export function toRow(keyring: Keyring, token: NetworkToken): Content {
  const { id, slot, status } = token;
  const row = { id, slot, status, reference_hash: referenceHashOf(keyring, token) };
  return { ...row, ...keyring.seal(JSON.stringify(token), networkTokenContext(row)) };
}

export const fromRow = (keyring: Keyring, row: Content): NetworkToken =>
  JSON.parse(keyring.unseal(row, networkTokenContext(row))) as NetworkToken;

/** `card` is its holder's `seq`, or the hash of a number that the vault does not hold. */
export const slotFor = (
  keyring: Keyring,
  provider: string,
  card: string,
  merchantId = '',
): string =>
  keyring.hash('fingerprint', ['network token slot', card, merchantId, provider]).toString('hex');
