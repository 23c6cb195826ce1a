import type { KeyPress } from '@cloister/protocol';
import { lineageOf } from './container.js';

function closeDialog(dialog: HTMLDialogElement): void {
  const isRefused = dialog.getAttribute('closedby') === 'none';
  if (!isRefused && dialog.dispatchEvent(new Event('cancel', { cancelable: true }))) dialog.close();
}

/** Does what Escape does in a plain input. No key crosses a frame's edge by itself. */
export function pressEscapeIn(container: HTMLElement, { key, ...modifiers }: KeyPress): void {
  const travel = { bubbles: true, cancelable: true, composed: true };
  const press = { ...modifiers, code: key, keyCode: 27 };
  const event = new KeyboardEvent('keydown', { ...press, ...travel });
  // Only scripts see this. WebKit would act on a made-up Escape, and the dialog be asked twice.
  Object.defineProperty(event, 'key', { value: key });
  // Listeners may close a dialog or take it out of the page, so this is found first.
  const layer = lineageOf(container, true).find(
    (node): node is HTMLElement =>
      node instanceof HTMLElement &&
      (node.popover === 'auto' ||
        // A form's own `matches` may be one of its controls.
        (container.matches.call(node, 'dialog[open]') && node.matches(':modal, [closedby]'))),
  );
  if (!container.dispatchEvent(event) || !layer?.isConnected) return;
  if (layer.matches('dialog[open]')) closeDialog(layer as HTMLDialogElement);
  else if (layer.popover) layer.togglePopover(false);
}
