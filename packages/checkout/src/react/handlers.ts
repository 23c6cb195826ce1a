import type { CheckoutEventDetails } from '../types.js';

type EventName = keyof CheckoutEventDetails;

type Capitalized<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Capitalized<Rest>}`
  : Capitalize<Name>;

type PropOf<Name extends EventName> = `on${Capitalized<Name>}`;

/** A prop for each event: `onPaymentSuccess` gets `cloister:payment-success`. */
export type Handlers = {
  [Name in EventName as PropOf<Name>]?: (event: CustomEvent<CheckoutEventDetails[Name]>) => unknown;
};

const PROPS: { [Name in EventName]: PropOf<Name> } = {
  ready: 'onReady',
  'methods-update': 'onMethodsUpdate',
  'state-change': 'onStateChange',
  'bin-data-loading-change': 'onBinDataLoadingChange',
  'bin-data-available': 'onBinDataAvailable',
  'card-network-change': 'onCardNetworkChange',
  'card-success': 'onCardSuccess',
  'card-error': 'onCardError',
  'payment-start': 'onPaymentStart',
  'challenge-start': 'onChallengeStart',
  'challenge-end': 'onChallengeEnd',
  'payment-success': 'onPaymentSuccess',
  'payment-failure': 'onPaymentFailure',
  'payment-unknown': 'onPaymentUnknown',
  'vault-methods-update': 'onVaultMethodsUpdate',
  'vault-selection-change': 'onVaultSelectionChange',
};

const HANDLER_PROPS = new Set<string>(Object.values(PROPS));

/** The props that are left for the tag. */
export function withoutHandlers(props: object): object {
  return Object.fromEntries(Object.entries(props).filter(([name]) => !HANDLER_PROPS.has(name)));
}

const heard = new WeakSet<Element>();

/**
 * Passes the tag's events to the latest handlers, for as long as the tag exists. There is no
 * clean-up, as a payment that is under way must report its end when React has hidden the tag
 * behind a Suspense fallback, or removed it.
 */
export function listen(tag: Element, latest: { readonly current: Handlers }): void {
  if (heard.has(tag)) return;
  heard.add(tag);
  for (const [name, prop] of Object.entries(PROPS)) {
    tag.addEventListener(`cloister:${name}`, (event) => latest.current[prop]?.(event as never));
  }
}
