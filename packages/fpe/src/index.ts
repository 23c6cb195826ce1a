export { decrypt, encrypt } from './cipher.js';
export { FormatError, ValueError } from './errors.js';
export type { Format, Ranges } from './format/format.js';
export { PRESET_NAMES } from './presets/presets.js';
export { compileScheme, type Scheme } from './scheme.js';
