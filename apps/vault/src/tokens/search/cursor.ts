import { invalidInput, type Keyring } from '../../platform/index.js';

const TAG_BYTES = 8;

/** Turns a token's place in the order into an opaque string, and back. */
export interface Cursors {
  encode(seq: string): string;
  decode(cursor: string): string;
}

/** A cursor grants nothing. Its tag makes a damaged one an error, where it would skip tokens. */
export function createCursors(keyring: Keyring): Cursors {
  function encode(seq: string): string {
    const tag = keyring.hash('search', ['cursor', seq]).subarray(0, TAG_BYTES);
    return Buffer.concat([tag, Buffer.from(seq)]).toString('base64url');
  }

  return {
    encode,
    decode(cursor) {
      const seq = Buffer.from(cursor, 'base64url').subarray(TAG_BYTES).toString();
      if (encode(seq) === cursor) return seq;
      const message = 'Must be the pagination.next of an earlier page, unchanged.';
      throw invalidInput([{ path: ['start'], message }]);
    },
  };
}
