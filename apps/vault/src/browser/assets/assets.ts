import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { version } from '../../../package.json';
import { SetupError } from '../../platform/index.js';

export const FRAME_KINDS = ['field', 'card', 'text', 'personal', 'display', 'coordinator'] as const;
export type FrameKind = (typeof FRAME_KINDS)[number];

/** The built browser code, with one script for each kind of frame, and its version. */
export type Assets = Record<
  'version' | 'elements' | 'form' | 'checkout' | 'extras' | FrameKind,
  string
>;

/** Reads the scripts that the build put in `folder`. */
export async function readAssets(folder: string): Promise<Assets> {
  async function read(name: keyof Assets): Promise<string> {
    const file = join(folder, `${name}.js`);
    return readFile(file, 'utf8').catch((cause: unknown) => {
      throw new SetupError(`Cannot read ${file}. Build or install Cloister again.`, { cause });
    });
  }
  return {
    version,
    elements: await read('elements'),
    form: await read('form'),
    checkout: await read('checkout'),
    extras: await read('extras'),
    field: await read('field'),
    card: await read('card'),
    text: await read('text'),
    personal: await read('personal'),
    display: await read('display'),
    coordinator: await read('coordinator'),
  };
}
