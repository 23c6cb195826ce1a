import type { BinLength, Words } from '@cloister/rules';

/** What a frame is told by the vault. The page has no say in it beyond the key and language. */
export interface Settings {
  /** From the frame's URL. The vault serves a document only if that has one key, and a public one. */
  publicKey: string;
  binLength: BinLength;
  /** The labels and messages that this document needs. */
  translation: Words;
  /** The integrity hash of the extras, for the document that loads them late. */
  extrasHash?: string;
}

export function readSettings(): Settings {
  return {
    ...(JSON.parse(document.getElementById('settings')?.textContent ?? '') as Settings),
    publicKey: new URLSearchParams(location.search).get('key') ?? '',
  };
}
