import { z } from 'zod';
import { card } from './card.js';
import type { TokenType } from './token-type.js';

const token: TokenType = { data: z.unknown(), container: '/general/high/' };

const definitions = { card, token };

export type TokenTypeName = keyof typeof definitions;

/** Every type of token. A new type needs a definition here and nothing else. */
export const TOKEN_TYPES: Readonly<Record<TokenTypeName, TokenType>> = definitions;

export const TOKEN_TYPE_NAMES = Object.keys(definitions) as TokenTypeName[];
