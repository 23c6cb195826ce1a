import { PROTOCOL_VERSION, type VaultRequest } from '@cloister/protocol';
import type { Backend } from '../backend.js';
import { openFieldFrame } from './field-frame.js';
import { createIframe, frameAttributes, idleFramesIn } from './iframes.js';
import { Frame } from './frame.js';
import type { Vault } from './vault-address.js';

/** A request that follows a second click this closely is taken to come from it. */
const DOUBLE_CLICK_MS = 1000;

/** Fields in iframes, and a hidden coordinator that loads only when a request is in sight. */
export function createFrameBackend(vault: Vault): Backend {
  let coordinator: Frame | undefined;
  let requestsUnderWay = 0;
  let isReleased = false;
  /** It has a session's key, or a proxy's reply, for elements that are yet to come. */
  let holdsData = false;
  let secondClickAt = -Infinity;

  function noteClick({ detail }: MouseEvent): void {
    secondClickAt = detail > 1 ? performance.now() : -Infinity;
  }

  function close(): void {
    if (!coordinator) return;
    coordinator.close();
    coordinator = undefined;
    removeEventListener('click', noteClick, true);
  }

  function open(): Frame {
    isReleased = false;
    // A router that replaces the body takes the coordinator with it.
    if (coordinator?.iframe.isConnected) return coordinator;
    close();
    const attributes = frameAttributes(vault, 'coordinator');
    // A router that restores a copy of the body brings a copy of an earlier one.
    for (const copy of idleFramesIn(document.body)) if (copy.src === attributes.src) copy.remove();
    coordinator = new Frame(vault, 'coordinator', createIframe(attributes), { onFailure: close });
    coordinator.iframe.title = 'Cloister';
    coordinator.iframe.style.setProperty('display', 'none', 'important');
    // Fields find it among the page's frames, which leave out those in shadow roots.
    document.body.append(coordinator.iframe);
    coordinator.connect();
    addEventListener('click', noteClick, true);
    return coordinator;
  }

  function closeIfIdle(): void {
    if (isReleased && requestsUnderWay === 0 && !holdsData) close();
  }

  return {
    openField: (host) => openFieldFrame(vault, host),
    prepare: open,
    async send(request, gather) {
      const frame = open();
      const message: VaultRequest = {
        ...request,
        version: PROTOCOL_VERSION,
        isDoubleClick: performance.now() - secondClickAt < DOUBLE_CLICK_MS,
        timeoutMs: vault.timeoutMs,
      };
      requestsUnderWay++;
      holdsData ||= /Session|proxy/.test(request.operation);
      try {
        await frame.whenReady();
        await gather();
        return await frame.call('send', [message]);
      } finally {
        requestsUnderWay--;
        closeIfIdle();
      }
    },
    authorize: (url, request) =>
      fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(request),
        signal: AbortSignal.timeout(vault.timeoutMs),
      }).then(
        ({ ok }) => ok,
        () => false,
      ),
    release() {
      isReleased = true;
      closeIfIdle();
    },
    close,
  };
}
