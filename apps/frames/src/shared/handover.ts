import type { Desk } from '@cloister/field';

/**
 * Fields and the coordinator share an origin, so a value passes between them in a plain function
 * call. There is no message to overhear and no channel to supply: the same-origin policy refuses
 * to look up this key on any window that the page controls. It is a symbol because a page could
 * answer for a string key with a child frame of that name.
 */
const deskKey = (publicKey: string): symbol => Symbol.for(`cloister.inbox.${publicKey}`);

export function openDesk(publicKey: string, desk: Desk): void {
  Reflect.set(window, deskKey(publicKey), desk);
}

function deskOf(sibling: Window | undefined, publicKey: string): Desk | undefined {
  try {
    return sibling && (Reflect.get(sibling, deskKey(publicKey)) as Desk | undefined);
  } catch {
    return undefined;
  }
}

/**
 * The coordinators of this application on the page. Fields look for them, and not the other way
 * round, because a frame in a shadow root is not among its parent's frames.
 */
export function findDesks(publicKey: string): Desk[] {
  return Array.from(
    { length: parent.length },
    (_, index) => deskOf(parent[index], publicKey) ?? [],
  ).flat();
}
