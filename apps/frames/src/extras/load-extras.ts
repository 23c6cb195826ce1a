import { create } from '@cloister/field';
import { readSettings } from '../shared/settings.js';
import { START_UP_MS } from '../shared/start-up.js';
import type { Extras } from './all-extras.js';

/** The script's element, through which it hands over what it holds. */
export type ExtrasScript = HTMLScriptElement & { extras?: Extras };

/** Fetches the extras, and adds them to `into`. */
export function loadExtras(into: Extras, onLoad: () => void): void {
  const { extrasHash: integrity = '' } = readSettings();
  // The hash in the address keeps a cache from answering with another release's script.
  const src = `extras.js?${encodeURIComponent(integrity)}`;
  const script: ExtrasScript = create('script', { integrity, src });
  script.onload = () => {
    Object.assign(into, script.extras);
    onLoad();
  };
  // A script runs once, however often it is appended.
  const load = (): void => document.head.append(script);
  setTimeout(load, START_UP_MS);
  addEventListener('focusin', load);
}
