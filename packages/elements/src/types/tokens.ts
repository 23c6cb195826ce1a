import type { ValueReference } from './elements.js';

/** JSON, with elements at any depth. */
export type TokenData =
  | ValueReference
  | string
  | number
  | boolean
  | null
  | readonly TokenData[]
  | { readonly [key: string]: TokenData | undefined };

/** A token to create. Elements go under `data` only. */
export type TokenRequest = {
  /** `card`, or `token` for any other data. */
  type: string;
  data: TokenData;
  /** Plain, non-sensitive notes. */
  metadata?: Record<string, string>;
  containers?: readonly string[];
  /** An ISO 8601 date and time. */
  expires_at?: string;
};

/** A short-lived token to create. */
export type TokenIntentRequest = Pick<TokenRequest, 'type' | 'data'>;

/** What a page may see of a card. A part that came from a text element is left out. */
export interface CardSummary {
  /** The brand's identifier, such as `visa`. Null if no built-in brand matches. */
  brand?: string | null;
  bin?: string | null;
  /** Null for a number so short that this would give most of it away. */
  last4?: string | null;
  expiration_month?: number;
  expiration_year?: number;
}

/** A token as a page sees it: without its data. */
export interface Token {
  id: string;
  type: string;
  containers: string[];
  metadata?: Record<string, string>;
  created_at: string;
  modified_at?: string;
  expires_at?: string;
  card?: CardSummary;
}

/** A short-lived token as a page sees it. */
export interface TokenIntent extends Pick<Token, 'id' | 'type' | 'created_at' | 'card'> {
  expires_at: string;
}

/** The shape of `Input`, with a token for each token request and an id for every other value. */
export type Tokenized<Input> = Input extends null | undefined
  ? Input
  : Input extends ValueReference | string | number | boolean
    ? string
    : Input extends { type: unknown; data: unknown }
      ? Token
      : { -readonly [Key in keyof Input]: Tokenized<Input[Key]> };
