import { FOCUS_MESSAGE } from '@cloister/protocol';
import type { Frame } from './frame.js';

/** The frame that the page last asked to focus, unless something has overtaken that call. */
let wanted: Frame | undefined;

function activeElementIn({ activeElement }: DocumentOrShadowRoot): Element | null {
  const inner = activeElement?.shadowRoot;
  return (inner && activeElementIn(inner)) ?? activeElement;
}

/** Waits for a frame to load, and says whether the user has stayed put meanwhile. */
async function isStillWanted(frame: Frame): Promise<boolean> {
  const before = activeElementIn(document);
  const drop = (): void => dropFocusCall(frame);
  addEventListener('input', drop, true);
  await frame.whenReady().finally(() => removeEventListener('input', drop, true));
  return wanted === frame && activeElementIn(document) === before;
}

export function dropFocusCall(frame: Frame): void {
  if (wanted === frame) wanted = undefined;
}

/** Focuses the field in a frame. A slow one does not take the focus from a user who has moved on. */
export async function focusField(frame: Frame): Promise<void> {
  const { iframe } = (wanted = frame);
  if (!frame.isReady && !(await isStillWanted(frame))) return;
  dropFocusCall(frame);
  // Firefox and WebKit let a frame move the focus only once it has it. Focusing it again would blur
  // the input inside it.
  if ((iframe.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement !== iframe)
    iframe.focus();
  // Only WebKit needs this. Elsewhere it could arrive after a later `blur` call, and undo it.
  if (navigator.vendor.startsWith('Apple')) iframe.contentWindow?.postMessage(FOCUS_MESSAGE, '*');
  await frame.call('focus', []);
}
