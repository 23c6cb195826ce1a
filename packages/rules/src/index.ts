export * from './card/brands.js';
export * from './card/disclosure.js';
export * from './card/luhn.js';
export * from './card/match-brand.js';
export * from './request/json.js';
export * from './request/token-request.js';
export * from './text/digits.js';
