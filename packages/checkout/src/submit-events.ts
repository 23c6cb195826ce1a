import type { SubmitDetail } from './types.js';

const NAMES = ['cloister:card-submit', 'cloister:vault-submit'] as const;

export type OnSubmit = (name: (typeof NAMES)[number], detail: SubmitDetail) => void;

const checkouts = new Map<Element, OnSubmit>();
/** An event that starts inside a checkout goes on to the document. */
const handled = new WeakSet<Event>();

/** A key's click comes well within this. */
const CLICK_MS = 100;
let repeatedAt = -Infinity;

function noteRepeat({ key, repeat }: KeyboardEvent): void {
  repeatedAt = repeat && key === 'Enter' ? performance.now() : -Infinity;
}

/** A held Enter clicks its button again and again, and so as soon as an attempt has failed. */
export const isEnterHeld = (): boolean => performance.now() - repeatedAt < CLICK_MS;

function addresseeOf({ currentTarget }: Event, { checkout }: SubmitDetail): Element | undefined {
  const all = [...checkouts.keys()];
  if (checkout) return all.find((it) => it === checkout || it.id === checkout);
  return all.find((it) => it === currentTarget || all.length === 1);
}

function route(event: Event): void {
  const name = NAMES.find((it) => it === event.type);
  if (!name || handled.has(event)) return;
  handled.add(event);
  const detail = (event as CustomEvent<SubmitDetail | null>).detail ?? {};
  const addressee = addresseeOf(event, detail);
  if (addressee) checkouts.get(addressee)?.(name, detail);
  else {
    console.error(
      `Cloister checkout: ${name} names no checkout. Dispatch it on or inside one, or set detail.checkout to its id.`,
    );
  }
}

/** Passes on the submit events that are addressed to `checkout`. Returns the clean-up. */
export function listenForSubmits(checkout: Element, onSubmit: OnSubmit): () => void {
  checkouts.set(checkout, onSubmit);
  document.addEventListener('keydown', noteRepeat, true);
  for (const name of NAMES) {
    checkout.addEventListener(name, route);
    document.addEventListener(name, route);
  }
  return () => {
    checkouts.delete(checkout);
    if (checkouts.size === 0) document.removeEventListener('keydown', noteRepeat, true);
    for (const name of NAMES) {
      checkout.removeEventListener(name, route);
      if (checkouts.size === 0) document.removeEventListener(name, route);
    }
  };
}
