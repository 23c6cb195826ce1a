import { connect, type Methods } from 'penpal';
import { createWindowMessenger } from './window-messenger.js';

export interface Connection<Peer> {
  /** Stays pending if the other side never answers, so every wait for it needs a deadline. */
  peer: Promise<Peer>;
  close: () => void;
}

/** Connects to another window, and offers it `methods`. */
export function connectTo<Peer>(
  remoteWindow: Window,
  origin: string,
  methods: object,
): Connection<Peer> {
  const messenger = createWindowMessenger(remoteWindow, origin);
  const { promise, destroy } = connect({ messenger, methods: methods as Methods });
  return { peer: promise as Promise<Peer>, close: destroy };
}
