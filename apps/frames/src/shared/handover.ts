import type { Receiver } from '@cloister/field';

/**
 * Fields and the coordinator share an origin, so a value passes between them in a plain function
 * call. There is no message to overhear and no channel to supply: the same-origin policy refuses
 * to look up this key on any window that the page controls. It is a symbol because a page could
 * answer for a string key with a child frame of that name.
 */
const inboxKey = (publicKey: string): symbol => Symbol.for(`cloister.inbox.${publicKey}`);

export function openInbox(publicKey: string, receive: Receiver): void {
  Reflect.set(window, inboxKey(publicKey), receive);
}

function inboxOf(sibling: Window | undefined, publicKey: string): Receiver | undefined {
  try {
    return sibling && (Reflect.get(sibling, inboxKey(publicKey)) as Receiver | undefined);
  } catch {
    return undefined;
  }
}

/**
 * The coordinators of this application on the page. Fields look for them, and not the other way
 * round, because a frame in a shadow root is not among its parent's frames.
 */
export function findInboxes(publicKey: string): Receiver[] {
  return Array.from(
    { length: parent.length },
    (_, index) => inboxOf(parent[index], publicKey) ?? [],
  ).flat();
}
