import type { MessageHandler, Messenger } from 'penpal';

/**
 * Carries penpal's messages to another window: the handshake by `postMessage`, and the rest over
 * the port that it hands across. penpal's own messenger does the same, but also speaks penpal 6,
 * which no SDK of ours does, at a cost of 0.7 KB in each script. `origin` may be `*`.
 */
export function createWindowMessenger(remoteWindow: Window, origin: string): Messenger {
  const handlers = new Set<MessageHandler>();
  let targetOrigin = origin;
  let port: MessagePort | undefined;
  let receive: (event: MessageEvent<unknown>) => void;

  function usePort(next?: MessagePort): void {
    port?.removeEventListener('message', receive);
    port?.close();
    port = next;
    port?.addEventListener('message', receive);
    port?.start();
  }

  return {
    initialize({ validateReceivedMessage }) {
      receive = (event) => {
        const { data } = event;
        if (!validateReceivedMessage(data)) return;
        if (event.source) {
          if (event.source !== remoteWindow || (origin !== '*' && event.origin !== origin)) return;
          if (data.type === 'SYN') targetOrigin = event.origin;
          if (data.type === 'SYN' || data.type === 'ACK2') usePort(event.ports[0]);
        } else if (event.target !== port) return;
        for (const handler of handlers) handler(data);
      };
      addEventListener('message', receive);
    },
    sendMessage(message) {
      // A frame that is still loading has another origin, and a greeting holds nothing.
      if (message.type === 'SYN') remoteWindow.postMessage(message, '*');
      else if (message.type === 'ACK1') remoteWindow.postMessage(message, targetOrigin);
      else if (message.type === 'ACK2') {
        const { port1, port2 } = new MessageChannel();
        usePort(port1);
        remoteWindow.postMessage(message, targetOrigin, [port2]);
      } else if (port) port.postMessage(message);
      else throw new Error('The frame is not connected.');
    },
    addMessageHandler: (handler) => handlers.add(handler),
    removeMessageHandler: (handler) => handlers.delete(handler),
    destroy() {
      removeEventListener('message', receive);
      usePort();
    },
  };
}
