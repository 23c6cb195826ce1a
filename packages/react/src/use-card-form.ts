import {
  CloisterError,
  type CardFieldError,
  type CloisterInstance,
  type FieldError,
  type Token,
  type TokenData,
  type TokenIntent,
  type TokenRequest,
} from '@cloister/elements';
import { useMemo, useState } from 'react';
import { cardDataOf, createCardRefs, elementsOf, type CardRefs } from './card-refs.js';
import { useProvided } from './context.js';
import { misconfigured } from './misconfigured.js';
import { useElementState } from './use-element-state.js';

/** What `useCardForm` returns. */
export interface CardForm {
  refs: CardRefs;
  /** Whether the number takes input. */
  isReady: boolean;
  /** Whether there is a number, and every part that is rendered is valid. */
  isComplete: boolean;
  /** The error to show for each part, also when they are the inputs of one `CardElement`. */
  errors: Record<'number' | 'expiry' | 'cvc' | 'name', FieldError | null>;
  cardBrand: string | null;
  cardBrandId: string | null;
  isSubmitting: boolean;
  /** Why the last request failed. The next one resets it. */
  error: CloisterError | null;
  /** Creates a card token. If a part is not valid, it gets the focus and the call rejects. */
  createToken: (request?: Omit<TokenRequest, 'type' | 'data'>) => Promise<Token>;
  /** Like `createToken`, for a short-lived token. */
  createTokenIntent: () => Promise<TokenIntent>;
  clear: () => void;
}

type Submission = Pick<
  CardForm,
  'isSubmitting' | 'error' | 'createToken' | 'createTokenIntent' | 'clear'
>;

function useSubmission(cloister: CloisterInstance | null, refs: CardRefs): Submission {
  const [requestsUnderWay, setRequestsUnderWay] = useState(0);
  const [error, setError] = useState<CloisterError | null>(null);

  const actions = useMemo(() => {
    async function submit<Reply>(
      send: (instance: CloisterInstance, card: { type: 'card'; data: TokenData }) => Promise<Reply>,
    ): Promise<Reply> {
      setError(null);
      setRequestsUnderWay((count) => count + 1);
      try {
        if (!cloister) throw misconfigured('There is no instance. See the error of useCloister().');
        return await send(cloister, { type: 'card', data: cardDataOf(refs) });
      } catch (cause) {
        if (!(cause instanceof CloisterError)) throw cause;
        setError(cause);
        const firstInvalid = elementsOf(refs).find(({ valid }) => !valid);
        if (cause.code === 'VALIDATION_ERROR') firstInvalid?.focus();
        throw cause;
      } finally {
        setRequestsUnderWay((count) => count - 1);
      }
    }
    return {
      createToken: (request = {}) =>
        submit(({ tokens }, card) => tokens.create({ ...request, ...card })),
      createTokenIntent: () => submit(({ tokenIntents }, card) => tokenIntents.create(card)),
      clear() {
        setError(null);
        for (const element of elementsOf(refs)) element.clear();
      },
    } satisfies Partial<Submission>;
  }, [cloister, refs]);

  return { ...actions, isSubmitting: requestsUnderWay > 0, error };
}

/** The refs, state and requests of a card form, so that it keeps no state of its own. */
export function useCardForm(): CardForm {
  const { cloister } = useProvided('useCardForm()');
  const [refs] = useState(createCardRefs);
  const card = useElementState(refs.card);
  const number = useElementState(refs.number);
  const expiry = useElementState(refs.expiry);
  const cvc = useElementState(refs.cvc);
  const name = useElementState(refs.name);

  const inCard = (input: CardFieldError['field']): FieldError | null =>
    card.errors?.find(({ field }) => field === input) ?? null;
  const isReady = card.isReady || number.isReady;
  return {
    ...useSubmission(cloister, refs),
    refs,
    isReady,
    isComplete: isReady && elementsOf(refs).every(({ valid }) => valid),
    errors: {
      number: number.error ?? inCard('cardNumber'),
      expiry: expiry.error ?? inCard('expirationDate'),
      cvc: cvc.error ?? inCard('cvc'),
      name: name.error,
    },
    cardBrand: card.cardBrand ?? number.cardBrand ?? null,
    cardBrandId: card.cardBrandId ?? number.cardBrandId ?? null,
  };
}
