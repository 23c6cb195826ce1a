import { fileURLToPath } from 'node:url';
import { build } from 'vite';

export const MODALS = ['native', 'Radix', 'Bootstrap', 'focus-trap'];

/** Returns a script tag that gives the page `openModal`, from ./modal-page.jsx. */
export async function publishModals(site) {
  const entry = fileURLToPath(new URL('modal-page.jsx', import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry, name: 'modals', formats: ['iife'] } },
  });
  return site.script(output[0].code);
}

/** Runs in the page. A modal focuses its first control, so one before the field must come later. */
export function addInputBeforeField() {
  container('field').insertAdjacentHTML('beforebegin', '<input id="before">');
}
