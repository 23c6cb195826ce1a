import type { CardNumberState } from '@cloister/elements';
import type { Host } from './session/checkout.js';
import type { CardNetwork, CheckoutEventDetails } from './types.js';

type Details = Pick<
  CheckoutEventDetails,
  'bin-data-loading-change' | 'card-network-change' | 'bin-data-available'
>;

function detailsOf(state: Partial<CardNumberState>): Partial<Details> {
  const { bin, binInfo, networks = [], isBinLoading: loading = false } = state;
  const selected = state.selectedNetwork ?? state.cardBrandId ?? null;
  const describe = (network: string): CardNetwork =>
    binInfo ? { network, funding: binInfo.funding, issuer: binInfo.issuer } : { network };
  return {
    'bin-data-loading-change': { loading },
    'card-network-change': {
      detectedCardNetwork: selected,
      selectableCardNetworks: networks.length > 1 ? [...networks] : [],
      isLoading: loading,
    },
    'bin-data-available':
      bin && !loading
        ? {
            preferred: selected ? describe(selected) : null,
            alternatives: networks.filter((network) => network !== selected).map(describe),
            status: binInfo ? 'complete' : 'partial',
            firstDigits: bin.slice(0, 6),
          }
        : undefined,
  };
}

/** Turns the states of a number into the checkout's events, each fired when its detail changes. */
export function reportBinData(host: Pick<Host, 'emit'>): (state: CardNumberState) => void {
  let last = detailsOf({});
  return (state) => {
    const [before, now] = [last, (last = detailsOf(state))];
    for (const name of Object.keys(now) as (keyof Details)[]) {
      const detail = now[name];
      if (detail && JSON.stringify(detail) !== JSON.stringify(before[name]))
        host.emit(name, structuredClone(detail));
    }
  };
}
