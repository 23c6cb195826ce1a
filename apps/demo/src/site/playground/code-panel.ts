import type { ShopConfig } from '../shared/backend.js';
import { byId } from '../shared/dom.js';
import { showStatus } from '../shared/status.js';
import { createChoices } from './choices.js';
import type { Setup } from './setup.js';
import { asHtml } from './snippets/html.js';
import { asModule, asScriptTag } from './snippets/plain.js';
import { asReact } from './snippets/react.js';

/** The ways to write the code that gives a setup's field, by the name to show. */
const SNIPPET_FORMATS = {
  'Script tag': asScriptTag,
  Module: asModule,
  React: asReact,
  HTML: asHtml,
};

/** Runs the code panel, and returns what shows a setup's code in it. */
export function startCodePanel(config: ShopConfig): (setup: Setup) => void {
  const code = byId('code');
  const status = byId('copy-status');
  const format = createChoices(byId('formats'), SNIPPET_FORMATS, 'Script tag', render);
  let shown: Setup | undefined;

  function render(): void {
    const text = shown ? SNIPPET_FORMATS[format()](config, shown) : '';
    if (text === code.textContent) return;
    code.textContent = text;
    showStatus(status, 'none');
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code.textContent);
      showStatus(status, 'success', 'Copied. It runs in any page on localhost.');
    } catch {
      getSelection()?.selectAllChildren(code);
      showStatus(status, 'failure', 'The browser refused. The code is selected for you to copy.');
    }
  }

  byId('copy').addEventListener('click', () => void copy());
  return (setup) => {
    shown = setup;
    render();
  };
}
