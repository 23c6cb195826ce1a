import { createHash } from 'node:crypto';
import {
  PERSONAL_TRANSLATIONS,
  TRANSLATIONS,
  type BinLength,
  type Language,
  type Words,
} from '@cloister/rules';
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
  personal: { title: 'Secure field', directives: FONTS },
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

/** The words of a whole `card`, of text, of buttons and of networks, none of which `field` has. */
const NOT_IN_FIELD = /^(card\.|text\.|show|hide|cop|network|REQUIRED|INCOMPLETE)/;

/** A document comes with its words, at no extra request. */
function wordsFor(kind: FrameKind, language: Language): Words | undefined {
  const words = TRANSLATIONS[language];
  if (kind === 'coordinator') return undefined;
  if (kind === 'personal') return { ...words, ...PERSONAL_TRANSLATIONS[language] };
  const entries = Object.entries(words);
  return Object.fromEntries(entries.filter(([key]) => kind !== 'field' || !NOT_IN_FIELD.test(key)));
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
  const translation = wordsFor(kind, language);
  const settings = JSON.stringify({ binLength, translation, extrasHash }).replaceAll(
    '<',
    '\\u003c',
  );
  return {
    html:
      `<!doctype html><html lang="${language}"><title>${title}</title><body>` +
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
