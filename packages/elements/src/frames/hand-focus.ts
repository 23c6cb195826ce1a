import { FOCUS_MESSAGE } from '@cloister/protocol';
import type { Frame } from './frame.js';

/** The frame that the page last asked to focus, unless something has overtaken that call. */
let wanted: Frame | undefined;

function activeElementIn({ activeElement }: DocumentOrShadowRoot): Element | null {
  const inner = activeElement?.shadowRoot;
  return (inner && activeElementIn(inner)) ?? activeElement;
}

export const hasFocus = ({ iframe }: Frame): boolean => activeElementIn(document) === iframe;

/** Drops the call that waits for this frame, or for any. */
export function dropFocusCall(frame = wanted): void {
  if (wanted === frame) wanted = undefined;
}

/** Waits for a frame to load, and says whether the user has stayed put meanwhile. */
async function isStillWanted(frame: Frame): Promise<boolean> {
  const before = activeElementIn(document);
  const watch = new AbortController();
  for (const type of ['input', 'focusin'])
    addEventListener(type, () => dropFocusCall(frame), { capture: true, signal: watch.signal });
  await frame.whenReady().finally(() => watch.abort());
  // The page hears of no move from one frame to another.
  return wanted === frame && activeElementIn(document) === before;
}

/** Focuses the field in a frame. A slow one does not take the focus from a user who has moved on. */
export async function focusField(frame: Frame, input: unknown): Promise<void> {
  const { iframe } = (wanted = frame);
  if (!frame.isReady && !(await isStillWanted(frame))) return;
  const hadFocus = hasFocus(frame);
  // Firefox and WebKit let a frame move the focus only once it has it. Focusing it again would blur
  // the input inside it.
  if (!hadFocus) iframe.focus();
  // Only WebKit needs this. Elsewhere it could arrive after a later `blur` call, and undo it.
  if (navigator.vendor.startsWith('Apple')) iframe.contentWindow?.postMessage(FOCUS_MESSAGE, '*');
  await frame.call('focus', [input, document.hasFocus(), hadFocus]);
}
