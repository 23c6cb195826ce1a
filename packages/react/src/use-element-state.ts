import type { InputState } from '@cloister/elements';
import { useSyncExternalStore } from 'react';
import { focusedElements, subscribe } from './element-store.js';

/** What `useElementState` returns. A card's details are absent until its element is ready. */
export type ElementState<State extends InputState = InputState> = InputState &
  Partial<State> & {
    /** Whether the field takes input. */
    isReady: boolean;
    isFocused: boolean;
  };

const NOT_READY = { isValid: false, isEmpty: true, isComplete: false, error: null };

/** Renders again whenever the element in `ref` changes, and returns its state. */
export function useElementState<State extends InputState>(ref: {
  readonly current: { readonly state: State | null } | null;
}): ElementState<State> {
  const state = useSyncExternalStore(
    subscribe,
    () => ref.current?.state ?? null,
    () => null,
  );
  const isFocused = useSyncExternalStore(
    subscribe,
    () => ref.current !== null && focusedElements.has(ref.current),
    () => false,
  );
  const isReady = state !== null;
  return {
    ...(state ?? NOT_READY),
    isReady,
    isFocused: isReady && isFocused,
  } as ElementState<State>;
}
