import type { CloisterError, CloisterInstance, CloisterOptions } from '@cloister/elements';
import { createContext, useContext } from 'react';
import { misconfigured } from './misconfigured.js';

/** What `useCloister` returns. Both are null on a server, and in the first render. */
export interface CloisterContextValue {
  cloister: CloisterInstance | null;
  /** Why there is no instance: the provider's `apiKey` or `options` were refused. */
  error: CloisterError | null;
}

export const CloisterContext = /* @__PURE__ */ createContext<CloisterContextValue | null>(null);

/** True below the test kit's provider, which stands in for every real one. */
export const StandInContext = /* @__PURE__ */ createContext(false);

/** The provider's first key and options, which are those that a server rendered with. */
export const FirstSettingsContext = /* @__PURE__ */ createContext<{
  apiKey: string;
  options?: CloisterOptions;
} | null>(null);

export function useProvided(user: string): CloisterContextValue {
  const provided = useContext(CloisterContext);
  if (provided) return provided;
  throw misconfigured(
    `${user} is outside a provider. Render it inside <CloisterProvider apiKey="…">.`,
  );
}

/** The instance of the nearest `CloisterProvider`. */
export function useCloister(): CloisterContextValue {
  return useProvided('useCloister()');
}
