import type { FieldDescription, FieldMethods } from '@cloister/protocol';
import type { Call, FieldHost, FieldLink } from '../backend.js';
import { frameStyle, isWholeCard, rowsOf } from './frame-style.js';
import { Frame } from './frame.js';
import { dropFocusCall, focusField, hasFocus } from './hand-focus.js';
import {
  createIframe,
  DEFAULT_TITLE,
  documentFor,
  fieldAttributes,
  idleFramesIn,
  isMadeOf,
} from './iframes.js';
import { invoke } from './invoke.js';
import type { Vault } from './vault-address.js';

/** Puts a field's iframe in its container, or adopts the one that is there. */
export function openFieldFrame(vault: Vault, host: FieldHost): FieldLink {
  const { shape } = host;
  const attributes = fieldAttributes(vault, shape);
  const found = idleFramesIn(host.container);
  const iframe = found.find((it) => isMadeOf(it, attributes)) ?? createIframe(attributes);
  /** Absent until the frame has started. */
  let title: string | undefined;
  /** A call of `blur` takes effect when the frame has answered, unless `focus` has followed it. */
  let isLeaving: boolean;

  const frame: Frame = new Frame(vault, documentFor(shape), iframe, {
    onEvent(event) {
      // The user is typing here, and no slow frame may take the focus away.
      if (event.name === 'change' && hasFocus(frame)) dropFocusCall();
      host.onEvent(event);
    },
    onFailure: host.onFailure,
    async start(peer) {
      const sent = host.setup();
      const description = (await invoke(
        peer,
        'start',
        [sent],
        vault.timeoutMs,
      )) as FieldDescription;
      refresh(description);
      // A dialog may have focused the frame while it loaded, which its new document does not know.
      if (hasFocus(frame) && iframe.tabIndex === 0) {
        // If that crossed the document's arrival, Chromium goes on sending the keys to the page.
        iframe.contentWindow?.focus();
        void peer('focus', []);
      }
      host.onStart(description, sent);
    },
  });

  function refresh(description?: FieldDescription): void {
    const current = host.setup();
    const { options, surroundings } = current;
    // A hidden frame has no width in pixels, and is measured when it shows.
    const width = isWholeCard(current) && iframe.offsetWidth ? getComputedStyle(iframe).width : '';
    const rows = rowsOf(current, parseFloat(width));
    title = description?.title ?? title;
    iframe.title = options.title ?? title ?? DEFAULT_TITLE;
    // Focus traps look for this attribute, and pass over an iframe without it.
    iframe.tabIndex = options.disabled || surroundings.isDisabled ? -1 : 0;
    // This stays in force where the browser does not understand the height that follows.
    iframe.style.cssText = `height:${rows * 44}px`;
    Object.assign(iframe.style, frameStyle(current, surroundings.themes, rows, !title));
  }

  for (const other of found) if (other !== iframe) other.remove();
  if (!iframe.isConnected) host.container.append(iframe);
  refresh();
  // A card's height follows its width, which only its final style gives.
  if (isWholeCard(shape)) refresh();
  frame.connect();

  // Resizing from within the observer would be reported to the page as an error. jsdom has none.
  const resizes =
    isWholeCard(shape) && 'ResizeObserver' in window
      ? new ResizeObserver(() => requestAnimationFrame(() => iframe.isConnected && refresh()))
      : undefined;
  resizes?.observe(iframe);

  return {
    node: iframe,
    call: (async (name: keyof FieldMethods, ...args: unknown[]) => {
      if (name === 'focus' && iframe.tabIndex === 0) {
        isLeaving = false;
        return focusField(frame, args[0]);
      }
      if (name !== 'blur') return frame.call(name, args);
      isLeaving = true;
      dropFocusCall(frame);
      await frame.call(name, args);
      // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition
      if (isLeaving) iframe.blur();
      return undefined;
    }) as Call<FieldMethods>,
    refresh,
    close() {
      resizes?.disconnect();
      dropFocusCall(frame);
      frame.close();
    },
  };
}
