/**
 * The messages are those of penpal 7, over which the SDK and the frames of 0.1.0 run, so either can
 * meet the other of a later release. The library itself would add 2 KB to each script.
 *
 * `SYN` is a greeting, `ACK1` asks for a port, and `ACK2` brings one. The rest go over that port.
 */
export interface Envelope {
  type?: 'SYN' | 'ACK1' | 'ACK2' | 'CALL' | 'REPLY';
  /** New for each document, and for each connection of the page. */
  participantId?: unknown;
  id?: unknown;
  methodPath?: unknown;
  args?: unknown[];
  callId?: unknown;
  value?: unknown;
  isError?: boolean;
}

const namespace = 'penpal';

export const seal = (envelope: Envelope): object => ({ namespace, ...envelope });

/** Other scripts post messages too, and those open as empty. */
export function open({ data }: MessageEvent<unknown>): Envelope {
  const envelope = Object(data) as Envelope & { namespace?: unknown };
  return envelope.namespace === namespace ? envelope : {};
}
