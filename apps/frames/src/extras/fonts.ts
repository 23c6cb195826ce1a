import { create } from '@cloister/field';
import { isFontFile } from '@cloister/protocol';

const requested = new Set<string>();

/** `Inter-600-italic.woff2` is the family Inter. A file with no weight in its name serves for all. */
function addVaultFont(file: string): void {
  const [, family = '', weight = '1 1000', style = 'normal'] =
    /^(.+?)(?:-([1-9]00))?(?:-(italic))?\.\w+$/.exec(file) ?? [];
  const face = new FontFace(family, `url("/v1/fonts/${encodeURIComponent(file)}")`, {
    weight,
    style,
    display: 'swap',
  });
  document.fonts.add(face);
  face
    .load()
    .catch(() => console.warn(`Cloister: no font "${file}" is in the vault's fonts folder.`));
}

/** Browsers fetch a font when a character needs it, which would tell the network what was typed. */
function loadDigits(): void {
  document.fonts.forEach(({ family, style, weight }) => {
    const font = `${style} ${parseInt(weight) || 400} 1em "${family.replaceAll('"', '')}"`;
    document.fonts.load(font, '0123456789/ ').catch(() => undefined);
  });
}

function addGoogleFonts(href: string): void {
  const link = create('link', {
    rel: 'stylesheet',
    href,
    crossorigin: '',
    referrerpolicy: 'no-referrer',
  });
  link.addEventListener('load', loadDigits);
  document.head.append(link);
}

export function loadFonts(fonts: readonly string[] = []): void {
  for (const font of fonts) {
    if (requested.has(font)) continue;
    requested.add(font);
    if (isFontFile(font)) addVaultFont(font);
    else addGoogleFonts(font);
  }
}
