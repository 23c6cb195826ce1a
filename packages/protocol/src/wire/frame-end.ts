import type { Result } from '../failure.js';
import type { FieldEvent } from '../messages.js';
import { open, seal, type Envelope } from './envelope.js';

/** Runs a method for the page. It gives nothing for a name that it does not have. */
export type Serve = (name: string, args: unknown[]) => Promise<Result<unknown>> | undefined;

const NO_METHOD: Envelope = { isError: true, value: { penpalCode: 'METHOD_NOT_FOUND' } };

/**
 * Answers the page around this frame, and returns the function that sends it events. Any origin will
 * do: `frame-ancestors` has already vetted it.
 */
export function connectToPage(serve: Serve): (event: FieldEvent) => void {
  // In penpal the side with the greater id asks for the port, and no id of its own sorts after this.
  const greeting = seal({ type: 'SYN', participantId: `~${Math.random()}` });
  let pageId: unknown;
  let port: MessagePort | undefined;

  async function reply(event: MessageEvent<unknown>): Promise<void> {
    const { type, id, methodPath, args = [] } = open(event);
    if (type !== 'CALL') return;
    const value = await serve(String(methodPath), args);
    port?.postMessage(seal({ type: 'REPLY', callId: id, ...(value ? { value } : NO_METHOD) }));
  }

  addEventListener('message', (event) => {
    const { type, participantId } = event.source === parent ? open(event) : {};
    if (type === 'SYN' && participantId !== pageId) {
      pageId = participantId;
      parent.postMessage(greeting, '*');
      parent.postMessage(seal({ type: 'ACK1' }), '*');
    } else if (type === 'ACK2' && event.ports[0]) {
      port = event.ports[0];
      port.onmessage = reply;
    }
  });
  parent.postMessage(greeting, '*');
  return (event) =>
    port?.postMessage(seal({ type: 'CALL', methodPath: ['notify'], args: [event] }));
}
