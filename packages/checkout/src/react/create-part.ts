import {
  createElement,
  forwardRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react';
import type { SettingsOf, Tags } from '../tag-types/dom.js';
import { toAttributes } from './attributes.js';

export type PartComponent<Name extends keyof Tags> = ForwardRefExoticComponent<
  SettingsOf<Name> & HTMLAttributes<Tags[Name]> & RefAttributes<Tags[Name]>
>;

/** Makes the component for one of the tags that go inside a checkout. */
export function createPart<Name extends keyof Tags>(
  name: Name,
  displayName: string,
): PartComponent<Name> {
  const Part = forwardRef<HTMLElement, object>((props, ref) =>
    createElement(name, { ...toAttributes(props), ref }),
  );
  Part.displayName = displayName;
  return Part as PartComponent<Name>;
}
