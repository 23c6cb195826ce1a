import { lineageOf } from '../../element/container.js';
import { builtIn } from '../built-in.js';

/** A page may hide its form behind a spinner, so only these count as a way to back out. */
const DIALOG = 'dialog, [popover], [role="dialog"], [role="alertdialog"]';

const isShown = (node: Element): boolean =>
  builtIn(node, 'getClientRects')().length > 0 && getComputedStyle(node).visibility === 'visible';

/** Returns a test of whether the dialogs around a form have stayed open from now on. */
export function watchDialogs(form: HTMLFormElement): () => boolean {
  const dialogs = lineageOf(form, true)
    .filter((node) => node instanceof Element)
    .filter((node) => builtIn(node, 'matches')(DIALOG) && isShown(node));
  let wasClosed = false;
  for (const dialog of dialogs) {
    if (dialog instanceof HTMLDialogElement)
      dialog.addEventListener('close', () => (wasClosed = true), { once: true });
  }
  return () => !wasClosed && dialogs.every(isShown);
}
