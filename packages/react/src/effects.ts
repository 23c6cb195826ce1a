import { useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';

/** Runs before paint, so a field takes its space at once. React 18 warns of that on a server. */
export const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** The value of the latest commit. It is set before any layout effect or event can read it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
