// Stored data and the ways to use it: tokens and their types, intents, search, expressions,
// detokenizing, the proxy, and BIN data.

export { composeTokens, type TokenOptions } from './compose.js';
export { quoted } from './bins/file/problems.js';
export { readRanges } from './bins/file/read-ranges.js';
export { SIMULATED_RANGES } from './bins/simulated-ranges.js';
export { createBinStore, type BinStore } from './bins/store.js';
export { UNKNOWN_ID } from './detokenize/sources.js';
export { createEvaluator, type Evaluator } from './expressions/evaluate.js';
export type { Encrypt } from './expressions/filters/filter.js';
export { tokenLock, type OpenIdKeys, type TokenContext } from './records/context.js';
export type { BeforeRemoval } from './records/removal.js';
export { newDraft, wholeData, type Token } from './records/token.js';
export { card, cardData, summarizeCard, type CardData } from './types/card.js';
export { luhnNumber } from './types/luhn-number.js';
export type { CardSummary } from './types/token-type.js';
export { runExpression } from './expressions/on-thread.js';
export { cardSummarySchema } from './types/token-type.js';
