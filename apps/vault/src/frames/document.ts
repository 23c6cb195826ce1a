import { createHash } from 'node:crypto';
import type { BinLength } from '@cloister/rules';
import type { FrameKind } from './assets.js';

/** All that a frame's document depends on, besides its script. */
export interface FrameOptions {
  kind: FrameKind;
  publicKey: string;
  binLength: BinLength;
  allowedOrigins: readonly string[];
}

const FRAMES: Record<FrameKind, { title: string; directives: string[] }> = {
  field: { title: 'Secure card field', directives: [] },
  text: { title: 'Secure text field', directives: [] },
  // The only frame that may reach the network, and only this vault.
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

/** A frame's HTML, with the Content-Security-Policy that must go with it. */
export function renderFrame(
  { kind, publicKey, binLength, allowedOrigins }: FrameOptions,
  source: string,
): { html: string; policy: string } {
  const { title, directives } = FRAMES[kind];
  const script = inline(source);
  const settings = JSON.stringify({ publicKey, binLength }).replaceAll('<', '\\u003c');
  return {
    html:
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><body>` +
      `<script type="application/json" id="settings">${settings}</script>` +
      `<script>${script}</script>`,
    policy: [
      "default-src 'none'",
      `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
      ...directives,
      "base-uri 'none'",
      "form-action 'none'",
      `frame-ancestors ${allowedOrigins.join(' ') || "'none'"}`,
    ].join('; '),
  };
}
