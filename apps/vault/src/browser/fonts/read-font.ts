import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { VaultError } from '../../platform/index.js';

/** With no separator and no leading dot, a name cannot lead out of the folder. */
const FONT_FILE = /^\w[\w .-]*\.(woff2?|ttf|otf)$/;

export interface Font {
  mediaType: string;
  bytes: Buffer;
}

/** Reads a font that the operator has put in `folder`. No other kind of file is served from it. */
export async function readFont(folder: string, name: string): Promise<Font> {
  const format = FONT_FILE.exec(name)?.[1];
  const bytes = format && (await readFile(join(folder, name)).catch(() => undefined));
  if (!format || !bytes) {
    throw new VaultError(
      'not_found',
      'The fonts folder has no readable .woff2, .woff, .ttf or .otf file of this name.',
    );
  }
  return { mediaType: `font/${format}`, bytes };
}
