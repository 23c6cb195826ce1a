import type { ValueReference } from './value-reference.js';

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
  /** Such as `card`, `bank` or `social_security_number`, or `token` for any data. */
  type: string;
  data: TokenData;
  /** Plain, non-sensitive notes. */
  metadata?: Record<string, string>;
  containers?: readonly string[];
  /** An ISO 8601 date and time. */
  expires_at?: string;
  /** An id of your own. Here and below, an expression must be in `allowed_expressions`. */
  id?: string;
  /** What a masked reader sees: an expression, or an object of them. */
  mask?: TokenMask;
  search_indexes?: readonly string[];
  fingerprint_expression?: string;
  /** Answers with the token that already holds the data. It needs `allow_deduplication`. */
  deduplicate_token?: boolean;
  privacy?: {
    classification?: 'general' | 'bank' | 'pci' | 'pii';
    impact_level?: 'low' | 'moderate' | 'high';
    restriction_policy?: 'mask' | 'redact';
  };
};

/** An expression, or an object or list of masks. */
export type TokenMask = string | readonly TokenMask[] | { readonly [key: string]: TokenMask };

/** The one change that a page may make to a token. */
export interface TokenUpdate {
  data: { cvc: TokenData };
}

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
  /** This and the rest come from the vault's BIN ranges, and are absent where those do not say. */
  funding?: 'credit' | 'debit' | 'prepaid';
  /** As the ranges name it, such as `Consumer`. */
  segment?: string;
  /** `country` is a code of two letters. */
  issuer?: { name?: string; country?: string };
  issuer_country?: { alpha2: string; name: string; numeric: string };
  /** The other networks of a co-badged card. */
  additional?: (Pick<CardSummary, 'funding' | 'segment' | 'issuer'> & { brand: string })[];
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
