import type { CloisterElement } from '@cloister/elements';
import {
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { useProvided } from './context.js';
import { useBrowserLayoutEffect } from './effects.js';
import type { ContainerProps, ElementOf, ElementProps, Handlers } from './element-props.js';
import { announceChange } from './element-store.js';
import { useElement } from './use-element.js';
import { useServerFrame } from './use-server-frame.js';

export type ElementComponent<Type extends CloisterElement['type']> = ForwardRefExoticComponent<
  ElementProps<Type> & RefAttributes<ElementOf<Type>>
>;

/**
 * React would write the whole `class` attribute anew, and so drop the element's state classes.
 * It renders the first `className` only, and later ones are swapped in name by name.
 */
function useClassName(
  container: { readonly current: HTMLElement | null },
  className: string | undefined,
): string | undefined {
  const [first] = useState(className);
  const applied = useRef(className);
  useBrowserLayoutEffect(() => {
    const namesIn = (list = ''): string[] => list.match(/\S+/g) ?? [];
    container.current?.classList.remove(...namesIn(applied.current));
    container.current?.classList.add(...namesIn(className));
    applied.current = className;
  }, [container, className]);
  return first;
}

/** Makes the component for one type of element. */
export function createComponent<Type extends CloisterElement['type']>(
  type: Type,
  displayName: string,
): ElementComponent<Type> {
  const Component = forwardRef<CloisterElement | null, ContainerProps & Handlers>(
    ({ id, className, containerStyle, ...props }, ref) => {
      const { cloister } = useProvided(`<${displayName}>`);
      const container = useRef<HTMLDivElement>(null);
      const firstClassName = useClassName(container, className);
      const element = useElement(cloister, type, container, props);
      useImperativeHandle<CloisterElement | null, CloisterElement | null>(ref, () => element, [
        element,
      ]);
      useBrowserLayoutEffect(announceChange, [element, ref]);
      const frame = useServerFrame(type, props);
      return (
        <div ref={container} id={id} className={firstClassName} style={containerStyle}>
          {frame}
        </div>
      );
    },
  );
  Component.displayName = displayName;
  return Component as unknown as ElementComponent<Type>;
}
