import { createHash } from 'node:crypto';
import { TRANSLATIONS, type BinLength, type Language } from '@cloister/rules';
import type { Assets, FrameKind } from '../assets/assets.js';

/** All that a frame's document depends on, besides its script. It reads its key from its URL. */
export interface FrameOptions {
  kind: FrameKind;
  binLength: BinLength;
  language: Language;
}

/** A field fetches these only if the page's `style.fonts` asks for them. */
const FONTS = [
  "font-src 'self' https://fonts.gstatic.com",
  'style-src https://fonts.googleapis.com',
];

const FRAMES: Record<FrameKind, { title: string; directives: string[] }> = {
  field: { title: 'Secure card field', directives: FONTS },
  card: { title: 'Secure card field', directives: FONTS },
  display: { title: 'Secure card display', directives: FONTS },
  text: { title: 'Secure text field', directives: FONTS },
  // The only frame that may send anything, and only to this vault.
  coordinator: { title: 'Secure form coordinator', directives: ["connect-src 'self'"] },
};

/**
 * Escapes what would end a script element early (HTML, "Restrictions for contents of script
 * elements"), and what the HTML parser would rewrite before the browser hashes the script.
 */
function inline(script: string): string {
  return script
    .replace(/<(?=\/?script|!--)/gi, '\\x3C')
    .replace(/\r\n?/g, '\n')
    .replaceAll('\0', '\\x00');
}

const hashOf = (script: string): string =>
  `sha256-${createHash('sha256').update(script).digest('base64')}`;

/** A frame's HTML, with the Content-Security-Policy that must go with it, but for who may embed it. */
export function renderFrame(
  { kind, binLength, language }: FrameOptions,
  assets: Assets,
): { html: string; policy: string } {
  const { title, directives } = FRAMES[kind];
  const script = inline(assets[kind]);
  // Most forms load the `field` document, so it leaves what it can for later.
  const extrasHash = kind === 'field' ? hashOf(assets.extras) : undefined;
  const scripts = [hashOf(script), extrasHash ?? []].flat().map((hash) => `'${hash}'`);
  // English is part of the script. Any other language comes with the document, at no extra request.
  const translation = language === 'en' ? undefined : TRANSLATIONS[language];
  const settings = JSON.stringify({ binLength, translation, extrasHash }).replaceAll(
    '<',
    '\\u003c',
  );
  return {
    html:
      `<!doctype html><html lang="${language}"><meta charset="utf-8"><title>${title}</title><body>` +
      `<script type="application/json" id="settings">${settings}</script>` +
      `<script>${script}</script>`,
    policy: [
      "default-src 'none'",
      `script-src ${scripts.join(' ')}`,
      ...directives,
      "base-uri 'none'",
      "form-action 'none'",
    ].join('; '),
  };
}
