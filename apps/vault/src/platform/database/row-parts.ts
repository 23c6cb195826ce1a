/** The columns of an encrypted value. */
export interface Sealed {
  key_version: number;
  ciphertext: Uint8Array;
}

/** A row that is trusted only if its keyed hash fits it. */
export interface Signed {
  signature: string;
}
