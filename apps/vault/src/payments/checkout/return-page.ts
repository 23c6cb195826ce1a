import { createHash } from 'node:crypto';

/** In a frame, it tells the pages above. With the tab to itself, it goes on to the merchant's page. */
const SCRIPT = `if (top !== self) for (const page of new Set([parent, top])) page.postMessage('cloister:challenge-return', '*');
else if (document.links[0]) location.replace(document.links[0].href);
else document.querySelector('p').hidden = false;`;

const STYLE = 'p{margin:20vh 24px;font:16px/1.5 system-ui,sans-serif;text-align:center}';

const hashOf = (text: string) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The sandbox takes the vault's origin from the page. Any page may frame it: a bank's does, too. */
export const RETURN_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': `default-src 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}; base-uri 'none'; sandbox allow-scripts`,
  // The processor may have put a secret of its own in the address.
  'referrer-policy': 'no-referrer',
};

const escape = (text: string) => text.replace(/[&"<>]/g, (it) => `&#${it.charCodeAt(0)};`);

/** The page to which a challenge leads back. It says nothing of the outcome. */
export function returnPage(onwardUrl: string | undefined): string {
  const content = onwardUrl
    ? `<a href="${escape(onwardUrl)}">Continue</a>`
    : 'You can close this window, and go back to your payment.';
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>Verification finished</title><style>${STYLE}</style><p hidden>${content}</p><script>${SCRIPT}</script>`;
}
