import type { CloisterElement, CloisterError, CloisterInstance } from '@cloister/elements';
import { useReducer, useRef, useState } from 'react';
import { useBrowserLayoutEffect, useLatest } from './effects.js';
import { optionsOf, type Handlers, type Options } from './element-props.js';
import { useStable } from './equality.js';
import { LiveElement, reportRefusal } from './live-element.js';

/** Keeps one element of `cloister` mounted in the container, with the options in `props`. */
export function useElement(
  cloister: CloisterInstance | null,
  type: CloisterElement['type'],
  container: { readonly current: HTMLElement | null },
  props: Handlers,
): CloisterElement | null {
  const options = optionsOf(props);
  const fixed = useStable(options.fixed);
  const updatable = useStable(options.updatable);
  const latestUpdatable = useLatest(updatable);
  const handlers = useLatest(props);

  const [element, setElement] = useState<CloisterElement | null>(null);
  const [attempt, tryAgain] = useReducer((count: number) => count + 1, 0);
  const current = useRef<{ createdWith: Options; live?: LiveElement }>(undefined);

  useBrowserLayoutEffect(() => {
    if (!cloister || !container.current) return undefined;
    const createdWith = latestUpdatable.current;
    const targetId = (fixed.targetId as string | undefined) ?? (container.current.id || undefined);
    let live: LiveElement | undefined;
    try {
      const created = cloister.createElement(type, { ...createdWith, ...fixed, targetId });
      live = new LiveElement(created, container.current, createdWith, handlers);
      setElement(created);
    } catch (cause) {
      const error = cause as CloisterError;
      // The provider has replaced its instance in this very commit, and the new one is on its way.
      if (error.code === 'INITIALIZATION_ERROR') return undefined;
      reportRefusal(handlers.current, { elementType: type, elementId: targetId ?? '' }, error);
    }
    current.current = { createdWith, live };
    return () => {
      current.current = undefined;
      live?.close();
      setElement(null);
    };
  }, [cloister, type, fixed, attempt, container, latestUpdatable, handlers]);

  useBrowserLayoutEffect(() => {
    const { createdWith, live } = current.current ?? {};
    if (live && !live.hasFailed) live.update(updatable);
    else if (createdWith && createdWith !== updatable) tryAgain();
  }, [updatable]);

  return element;
}
