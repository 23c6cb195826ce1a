import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.js';

export const MODALS = ['native', 'Radix', 'Bootstrap', 'focus-trap'];

/** Returns a script tag that gives the page `openModal`, from ./modal-page.jsx. */
export async function publishModals(site) {
  const entry = fileURLToPath(new URL('modal-page.jsx', import.meta.url));
  return site.script(await bundle(entry));
}

/** Runs in the page. A modal focuses its first control, so one before the field must come later. */
export function addInputBeforeField() {
  container('field').insertAdjacentHTML('beforebegin', '<input id="before">');
}
