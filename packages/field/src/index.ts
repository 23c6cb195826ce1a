export * from './answer.js';
export * from './card-navigation.js';
export * from './dom.js';
export type * from './features.js';
export * from './field-methods.js';
export * from './frame-error.js';
export type * from './parcel.js';
export * from './random-id.js';
