import type { Token } from './tokens.js';

declare const revealed: unique symbol;

/** A session, as a page sees it. Its key stays inside a frame. */
export interface Session {
  /** Your backend authorizes the session by this. It works once. */
  nonce: string;
  expires_at: string;
}

/** Stands for retrieved data, which it does not hold. It has one of these for each part. */
export interface DataReference {
  readonly [revealed]: true;
  readonly [part: string]: DataReference | undefined;
}

/** A token whose data can go into elements, for three minutes. */
export interface RetrievedToken extends Token {
  data: DataReference;
}

/** A reference, or several by name, such as `{ month, year }`. One that is missing is refused. */
export type RevealedValue = DataReference | Record<string, DataReference | undefined> | undefined;
