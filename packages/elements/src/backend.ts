import type {
  FieldDescription,
  FieldEvent,
  FieldMethods,
  FieldSetup,
  VaultRequest,
} from '@cloister/protocol';
import type { CloisterError } from './error.js';

/** Calls a method at the other end, once that is ready. Rejects with a `CloisterError`. */
export type Call<Methods extends Record<keyof Methods, (...args: never[]) => unknown>> = <
  Name extends keyof Methods,
>(
  name: Name,
  ...args: Parameters<Methods[Name]>
) => Promise<Awaited<ReturnType<Methods[Name]>>>;

/** The element's side of a field. */
export interface FieldHost {
  container: HTMLElement;
  /** What decides the field's document. Unlike `setup`, it needs none of the page's styles. */
  shape: Pick<FieldSetup, 'type' | 'options'>;
  /** Asked again whenever the field starts afresh, as it does when its frame is moved or reloaded. */
  setup: () => FieldSetup;
  onStart: (description: FieldDescription, setup: FieldSetup) => void;
  onEvent: (event: FieldEvent) => void;
  /** The field could not start, or start again. */
  onFailure: (error: CloisterError) => void;
}

export interface FieldLink {
  /** What stands for the field in its container. */
  node: Element | undefined;
  call: Call<FieldMethods>;
  /** The setup has changed. */
  refresh: (description?: FieldDescription) => void;
  close: () => void;
}

/** Where fields live and requests go: in frames of the vault, or in memory for the test kit. */
export interface Backend {
  openField: (host: FieldHost) => FieldLink;
  /** A request is likely to follow. */
  prepare: () => void;
  /** Runs `gather`, in which the fields share their values, and then sends the request. */
  send: (
    request: Pick<VaultRequest, 'operation' | 'tokenId' | 'ticket' | 'json'>,
    gather: () => Promise<void>,
  ) => Promise<unknown>;
  /** Asks the merchant's backend to authorize a session, and says whether it did. */
  authorize: (url: string, request: { nonce: string; tokenId: string }) => Promise<boolean>;
  /** Lets go of all that is held, once the requests under way have ended. */
  release: () => void;
  /** Lets go of it now. */
  close: () => void;
}
