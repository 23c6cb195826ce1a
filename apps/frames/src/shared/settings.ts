import type { BinLength, Translation } from '@cloister/rules';

/** What the vault writes into a frame's document. The page has no say in it beyond the key and language. */
export interface Settings {
  publicKey: string;
  binLength: BinLength;
  /** Absent for English. */
  translation?: Translation;
}

export function readSettings(): Settings {
  return JSON.parse(document.getElementById('settings')?.textContent ?? '') as Settings;
}
