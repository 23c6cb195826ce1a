import { invalidInput, VaultError, type Transaction } from '../../platform/index.js';
import type { Order } from '../charges/begin.js';
import { describeCard, isCard, type Card } from '../charges/card.js';
import type { PaymentContext } from '../charges/context.js';
import type { Payment } from '../charges/ledger.js';
import { requireOrderFree } from '../charges/unique-order.js';
import type { CardChoice, NewCardChoice } from './schemas.js';
import { requireOpen, statusOf } from './status.js';
import type { Session } from './store.js';

/** Without a limit, one session would do for testing a whole list of stolen cards. */
const MAX_ATTEMPTS = 10;

type Funding = Omit<Order, 'terms'> & Pick<Order['terms'], 'network' | 'storage'>;

const refusal = (field: string, message: string) => invalidInput([{ path: [field], message }]);

class TotalChanged extends VaultError {
  override readonly title = 'Total Changed';
}

function requireShown({ amount, currency }: Session, { shown_total: shown }: CardChoice): void {
  if (!shown || (shown.amount === amount && shown.currency === currency)) return;
  throw new TotalChanged(
    'conflict',
    'The total has changed, so nothing was charged. Read the session again, and show the new one.',
  );
}

export function isAccepted({ accepted_brands }: Session, card: Card): boolean {
  return accepted_brands?.split(',').includes(describeCard(card).brand ?? '') ?? true;
}

function requireAccepted(session: Session, card: Card, isSaved: boolean): void {
  if (isAccepted(session, card)) return;
  const field = isSaved ? 'saved_card_id' : 'token_intent_id';
  throw refusal(field, "The card's brand is not among the session's accepted_brands.");
}

function threeDSecureOf({
  three_d_secure: mode,
  vault_url: vaultUrl,
}: Session): Order['threeDSecure'] {
  return mode && mode !== 'never' && vaultUrl ? { mode, vaultUrl } : undefined;
}

async function newCard(
  { intentStore, bins }: PaymentContext,
  tx: Transaction,
  session: Session,
  { token_intent_id, save_card, network }: NewCardChoice,
): Promise<Funding> {
  const intent = await intentStore.find(tx, token_intent_id);
  if (intent?.createdBy !== session.id) {
    throw refusal('token_intent_id', 'This session has no such intent. Each pays only once.');
  }
  if (!isCard(intent)) throw refusal('token_intent_id', 'The card has no expiry.');
  if (save_card && session.customer_id === null) {
    throw refusal('save_card', 'Only a session with a customer_id can save a card.');
  }
  // Judged by the digits that the page knows, so that a refusal tells it nothing about the rest.
  const offered = [describeCard(intent).brand, ...bins.networksOf(intent.data.number.slice(0, 6))];
  if (network !== null && !offered.includes(network)) {
    throw refusal('network', 'The card is not on this network.');
  }
  const card = await intentStore.codes.attach(tx, intent);
  return { card, network, storage: save_card ? 'first' : 'none' };
}

async function savedCard(
  { savedCards, tokenStore }: PaymentContext,
  tx: Transaction,
  session: Session,
  id: string,
): Promise<Funding> {
  const saved = await savedCards.hold(tx, session, id);
  if (!saved) throw refusal('saved_card_id', 'This customer has no saved card with this id.');
  // A code that was typed elsewhere says nothing about who is at this page.
  const isTypedHere = saved.card.modifiedBy === session.id;
  const card = isTypedHere ? await tokenStore.codes.attach(tx, saved.card) : saved.card;
  if (session.cvv_recapture && card.securityCode === undefined) {
    throw refusal('cvc', "The card's security code is required. Set it on the token first.");
  }
  return { card, network: saved.network, storage: 'stored', first: saved };
}

/** The payment that `session`, which must be held, allows with the page's choice of card. */
export async function orderFor(
  context: PaymentContext,
  tx: Transaction,
  session: Session,
  latest: Payment | undefined,
  choice: CardChoice,
): Promise<Order> {
  requireOpen(statusOf(session, latest, context.now()));
  requireShown(session, choice);
  const attempt = (latest?.attempt ?? 0) + 1;
  if (attempt > MAX_ATTEMPTS) {
    throw new VaultError(
      'forbidden',
      `This checkout session has had ${MAX_ATTEMPTS} attempts. Have your backend create a new one.`,
    );
  }
  const { network, storage, ...funding } = await ('saved_card_id' in choice
    ? savedCard(context, tx, session, choice.saved_card_id)
    : newCard(context, tx, session, choice));
  requireAccepted(session, funding.card, 'saved_card_id' in choice);
  const { billing_address: billingAddress } = choice;
  if (session.collect_billing_address && storage !== 'stored' && !billingAddress)
    throw refusal('billing_address', 'This session asks for a country and a postal code.');
  // Last, as the caller may cancel a rival's challenge for a request that is otherwise good.
  await requireOrderFree(context, tx, session);

  const { id: session_id, application_id, customer_id, order_id, amount, currency } = session;
  const order = { order_id, amount, currency, customer_id, unique_order: session.unique_order };
  const extras = { threeDSecure: threeDSecureOf(session), billingAddress };
  return {
    ...funding,
    ...extras,
    terms: { ...order, application_id, session_id, attempt, network, storage },
  };
}
