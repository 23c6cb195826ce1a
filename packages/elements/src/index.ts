export type {
  ButtonStyle,
  CardLayout,
  ElementStyle,
  ErrorCode,
  IconPosition,
  PartDisplay,
  Theme,
  ThemeMode,
} from '@cloister/protocol';
export type {
  BinInfo,
  BinLookupOptions,
  CardFieldError,
  CoBadgeOptions,
  FieldError,
  FieldErrorCode,
  InputState,
  Mask,
  Messages,
  NetworkInfo,
  SecurityCodeMode,
  Transform,
} from '@cloister/rules';
export * from '@cloister/rules/brands';
export { Cloister, Cloister as default } from './cloister.js';
export { CloisterError } from './error.js';
export { serverFrame, type ServerFrame } from './server-frame.js';
export type * from './types/element-options.js';
export type * from './types/elements.js';
export type * from './types/event-details.js';
export type * from './types/events.js';
export type * from './types/instance.js';
export type * from './types/proxy.js';
export type * from './types/reveal.js';
export type * from './types/tokens.js';
export type * from './types/value-reference.js';
