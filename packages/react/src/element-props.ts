import type { ElementEventMap, ElementType, ElementTypeMap, FixedOption } from '@cloister/elements';
import type { CSSProperties } from 'react';

export type ElementOf<Type extends ElementType> = ElementTypeMap[Type]['element'];

type EventsOf<Type extends ElementType> = ElementEventMap<NonNullable<ElementOf<Type>['state']>>;

/** The event behind each handler prop. */
export const HANDLERS = {
  onReady: 'ready',
  onChange: 'change',
  onFocus: 'focus',
  onBlur: 'blur',
  onKeyDown: 'keydown',
  onClick: 'click',
  onCopy: 'copy',
  onNetworkChanged: 'networkChanged',
  onError: 'error',
} as const;

export type Handlers<Type extends ElementType = ElementType> = {
  [Prop in keyof typeof HANDLERS]?: (event: EventsOf<Type>[(typeof HANDLERS)[Prop]]) => void;
};

export interface ContainerProps {
  /** The container's id, for a `<label htmlFor>`. It is the element's too, unless `targetId` is set. */
  id?: string;
  className?: string;
  /** The container's style. `style` is that of the input inside the frame. */
  containerStyle?: CSSProperties;
}

/** The props of a component: its element's options and events, and those of its container. */
export type ElementProps<Type extends ElementType> = ElementTypeMap[Type]['options'] &
  Handlers<Type> &
  ContainerProps;

const FIXED: Record<FixedOption, true> = {
  targetId: true,
  enableCopy: true,
  mask: true,
  validation: true,
  required: true,
  maxLength: true,
  cardTypes: true,
  cardBrands: true,
  binLookup: true,
  coBadge: true,
  skipLuhnValidation: true,
  acceptAnyNumber: true,
  showToggle: true,
  countries: true,
  confirms: true,
  format: true,
  min: true,
  max: true,
  length: true,
};

export type Options = Record<string, unknown>;

/** Sorts props into the options that are fixed at creation, and those that can be updated. */
export function optionsOf(props: object): { fixed: Options; updatable: Options } {
  const options = Object.entries(props).filter(([name]) => !(name in HANDLERS));
  return {
    fixed: Object.fromEntries(options.filter(([name]) => name in FIXED)),
    updatable: Object.fromEntries(options.filter(([name]) => !(name in FIXED))),
  };
}
