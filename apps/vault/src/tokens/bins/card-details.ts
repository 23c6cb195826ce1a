import { authorizeType, type Caller } from '../../access/index.js';
import { VaultError } from '../../platform/index.js';
import type { Bins } from './bins.js';
import { presentCardDetails, type CardDetailsReply } from './present.js';

/** What is known of the cards that start with `bin`, as of the latest import. */
export async function cardDetails(
  bins: Bins,
  caller: Caller,
  bin: string,
): Promise<CardDetailsReply> {
  if (!caller.is_checkout) authorizeType(caller, 'public', 'private');
  await bins.refresh();
  const match = bins.find(bin);
  if (match) return presentCardDetails(bin, match);
  throw new VaultError(
    'not_found',
    'No range holds this BIN. The operator loads ranges with "cloister bins import".',
  );
}
