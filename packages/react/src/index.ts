export { CloisterError } from '@cloister/elements';
export type {
  BaseEventDetail,
  BlurEventDetail,
  CardDisplayChangeEventDetail,
  CardElementChangeEventDetail,
  CardNumberChangeEventDetail,
  ChangeEventDetail,
  CopyEventDetail,
  ErrorEventDetail,
  FocusEventDetail,
  IbanChangeEventDetail,
  KeydownEventDetail,
  NetworkChangedEventDetail,
  ReadyEventDetail,
} from '@cloister/elements';
export * from './components.js';
export { useCloister, type CloisterContextValue } from './context.js';
export type { ElementProps } from './element-props.js';
export type * from './element-refs.js';
export { CloisterProvider, type CloisterProviderProps } from './provider.js';
export { useCardForm, type CardForm } from './use-card-form.js';
export { useElementState, type ElementState } from './use-element-state.js';
