export * from './appearance.js';
export * from './connect.js';
export type * from './failure.js';
export * from './messages.js';
export * from './options/checks.js';
export type * from './options/frame-options.js';
export * from './options/option-table.js';
export * from './options/style-check.js';
