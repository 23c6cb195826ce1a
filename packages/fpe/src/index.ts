export { decrypt, decrypting, encrypt, encrypting } from './cipher.js';
export { FormatError, ValueError } from './errors.js';
export { applyFf1, type Ff1Call } from './ff1.js';
export { findShortestValue, type ShortestValue } from './fit/shortest.js';
export type { Format, Ranges } from './format/format.js';
export { PRESET_NAMES } from './presets/presets.js';
export { compileScheme, compiling, type Scheme } from './scheme.js';
export { finish, type Steps } from './steps.js';
