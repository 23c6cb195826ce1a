import { connectToFrame, type FieldEvent, type FrameName, type Peer } from '@cloister/protocol';
import { defer, type Deferred } from '../deferred.js';
import { failure, misconfigured, toCloisterError, type CloisterError } from '../error.js';
import { diagnose } from './diagnose.js';
import { invoke } from './invoke.js';
import type { Vault } from './vault-address.js';

/** A frame speaks before it finishes loading. This allows for the two to be delivered out of order. */
const SILENCE_MS = 250;

/** An adopted frame may have failed before anyone listened. Loading it again shows that. */
const RELOAD_MS = 1500;

/** The coordinator has its own deadline for the vault, and its error is the more useful one. */
const REPLY_GRACE_MS = 1000;

export interface FrameOwner {
  onEvent?: (event: FieldEvent) => void;
  /** Runs before any other call, on each document that the iframe loads. */
  start?: (peer: Peer) => Promise<void>;
  onFailure: (error: CloisterError) => void;
}

/** An iframe on the vault's origin, and a connection that follows it through moves and reloads. */
export class Frame {
  #ready: Deferred<Peer> = defer();
  isReady = false;
  #window: Window | null = null;
  #hasLoaded = false;
  #disconnect: (() => void) | undefined;
  #checkForSilence: (() => void) | undefined;

  constructor(
    private readonly vault: Vault,
    private readonly name: FrameName,
    readonly iframe: HTMLIFrameElement,
    private readonly owner: FrameOwner,
  ) {
    if (vault.origin === location.origin) {
      throw misconfigured(
        'The vault must be on another origin than the page, or the page could read the fields.',
      );
    }
    iframe.onload = () => {
      if (this.#hasLoaded || this.#isMoved) this.connect();
      this.#hasLoaded = true;
      this.#checkForSilence?.();
    };
  }

  /** Connects to the iframe's current window. It must be in the document. */
  connect(): void {
    const { vault, owner, iframe } = this;
    this.#disconnect?.();
    if (this.isReady) this.#ready = defer();
    this.isReady = this.#hasLoaded = false;
    const remoteWindow = (this.#window = iframe.contentWindow);
    if (!remoteWindow) return;

    let isCurrent = true;
    let hasSpoken = false;
    const fail = (error: unknown): void => {
      if (!isCurrent) return;
      const cause = toCloisterError(error);
      this.close(cause);
      owner.onFailure(cause);
    };
    const late = `A frame from ${vault.origin} did not load within ${vault.timeoutMs} ms. Check the connection.`;
    const timers = [setTimeout(() => fail(failure('IFRAME_LOAD_ERROR', late)), vault.timeoutMs)];
    const reload = (): unknown => this.#hasLoaded || iframe.setAttribute('src', iframe.src);
    // A frame that has yet to get its response has a blank document, which the page can read.
    if (!iframe.contentDocument) timers.push(setTimeout(reload, RELOAD_MS));
    const stopWatching = (): void => {
      timers.forEach(clearTimeout);
      this.#checkForSilence = undefined;
    };
    const explainSilence = async (): Promise<void> => {
      const code = this.name === 'coordinator' ? 'NETWORK_ERROR' : 'IFRAME_LOAD_ERROR';
      const error = await diagnose(vault, code);
      if (!hasSpoken) fail(error);
    };
    this.#checkForSilence = () => timers.push(setTimeout(() => void explainSilence(), SILENCE_MS));

    const start = async (peer: Peer): Promise<void> => {
      hasSpoken = true;
      stopWatching();
      await owner.start?.(peer);
      if (!isCurrent) return;
      this.isReady = true;
      this.#ready.resolve(peer);
    };
    const hangUp = connectToFrame(remoteWindow, vault.origin, {
      onConnect: (peer) => void start(peer).catch(fail),
      onReload: () => this.connect(),
      onEvent: owner.onEvent,
    });
    this.#disconnect = () => {
      isCurrent = false;
      stopWatching();
      hangUp();
    };
  }

  async whenReady(): Promise<Peer> {
    if (!this.iframe.isConnected) {
      throw failure(
        'MOUNT_ERROR',
        'The field is no longer in the page. Put its container back, or mount it again.',
      );
    }
    if (this.#isMoved) this.connect();
    return this.#ready.promise;
  }

  async call(name: string, args: unknown[]): Promise<unknown> {
    return invoke(await this.whenReady(), name, args, this.vault.timeoutMs + REPLY_GRACE_MS);
  }

  close(reason = failure('MOUNT_ERROR', 'The frame was removed before it was ready.')): void {
    this.#disconnect?.();
    this.#ready.reject(reason);
    this.iframe.onload = null;
    this.iframe.remove();
  }

  /** An iframe gets a new window each time it is put in a document. */
  get #isMoved(): boolean {
    return this.iframe.contentWindow !== this.#window;
  }
}
