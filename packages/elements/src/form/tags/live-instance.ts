import { isString } from '@cloister/protocol';
import { Cloister } from '../../cloister.js';
import { lineageOf } from '../../element/container.js';
import { misconfigured } from '../../error.js';
import type { CloisterInstance } from '../../types/instance.js';
import { builtIn } from '../built-in.js';
import { signatureOf } from '../options/tag-options.js';
import type { TokenOptions } from '../types/options.js';

/** Set by the script that a vault serves. */
export const defaults: { url?: string } = {};

export function languageAround(tag: HTMLElement): string | undefined {
  return lineageOf(tag)
    .map((node) => (node instanceof HTMLElement ? builtIn(node, 'lang') : ''))
    .find(Boolean);
}

/** The SDK's instance for a token. It is replaced only when one of its fixed options changes. */
export class LiveInstance {
  current: CloisterInstance | undefined;
  #signature = '';

  async follow(tag: HTMLElement, options: TokenOptions): Promise<void> {
    const { publicKey, url = defaults.url, language, themeMode } = options;
    const { timeoutMs, direction, theme, darkTheme, messages, debug } = options;
    if (!isString(publicKey) || !publicKey.trim().startsWith('key_'))
      throw misconfigured('Attribute "public-key" must be a key that starts with "key_public_".');
    if (!url) throw misconfigured('Attribute "url" must be the origin of your vault.');

    const fixed = { url, language, timeoutMs, direction, theme, darkTheme, messages, debug };
    const signature = signatureOf([publicKey, fixed]);
    if (this.current && signature === this.#signature)
      return this.current.updateThemeMode(themeMode);
    const next = Cloister(publicKey, {
      ...fixed,
      themeMode,
      language: language ?? languageAround(tag),
    });
    this.close();
    this.current = next;
    this.#signature = signature;
  }

  close(): void {
    void this.current?.destroy();
    this.current = undefined;
  }
}
