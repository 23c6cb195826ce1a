import type { Result } from '../failure.js';
import type { FieldEvent } from '../messages.js';
import { open, seal } from './envelope.js';

/** Calls a method of a frame. It gives nothing if the connection closes before the answer. */
export type Peer = (name: string, args: unknown[]) => Promise<Result<unknown> | undefined>;

export interface FrameListener {
  onConnect: (peer: Peer) => void;
  /** Another document has greeted from the same window. */
  onReload: () => void;
  onEvent?: (event: FieldEvent) => void;
}

const UNKNOWN_METHOD: Result<never> = {
  failure: { code: 'INITIALIZATION_ERROR', message: 'The vault lacks this call. Upgrade it.' },
};

/** Connects to the frame in `remote` once that greets from `origin`. Returns the way to hang up. */
export function connectToFrame(
  remote: Window,
  origin: string,
  listener: FrameListener,
): () => void {
  const { port1: port, port2 } = new MessageChannel();
  const waiting = new Map<unknown, (result?: Result<unknown>) => void>();
  let frameId: unknown;
  let callCount = 0;

  function receive(event: MessageEvent<unknown>): void {
    const { type, args = [], callId, value, isError } = open(event);
    if (type === 'CALL') listener.onEvent?.(args[0] as FieldEvent);
    waiting.get(callId)?.(isError ? UNKNOWN_METHOD : (value as Result<unknown>));
    waiting.delete(callId);
  }

  const peer: Peer = (name, args) =>
    new Promise((resolve) => {
      port.postMessage(seal({ type: 'CALL', id: ++callCount, methodPath: [name], args }));
      waiting.set(callCount, resolve);
    });

  function greeted(event: MessageEvent<unknown>): void {
    const { type, participantId } = open(event);
    const isNews = type === 'SYN' && participantId !== frameId;
    if (!isNews || event.source !== remote || event.origin !== origin) return;
    if (frameId) {
      listener.onReload();
      return;
    }
    frameId = participantId;
    // A frame takes a port without asking for one, which saves two trips between the processes.
    remote.postMessage(seal({ type: 'ACK2' }), origin, [port2]);
    port.onmessage = receive;
    port.start();
    listener.onConnect(peer);
  }

  addEventListener('message', greeted);
  // A frame that is still loading has another origin, and a greeting holds nothing.
  remote.postMessage(seal({ type: 'SYN', participantId: Math.random() }), '*');
  return () => {
    removeEventListener('message', greeted);
    port.close();
    for (const settle of waiting.values()) settle();
  };
}
