/**
 * Tells hooks that some element changed, or that some ref now points elsewhere. A ref cannot be
 * subscribed to, so each hook hears of every element, and renders only if its own differs.
 */
const listeners = new Set<() => void>();

export const focusedElements = new WeakSet<object>();
export const containers = new WeakMap<object, HTMLElement>();

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function announceChange(): void {
  for (const listener of listeners) listener();
}
