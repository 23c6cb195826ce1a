import {
  Cloister,
  type CloisterError,
  type CloisterInstance,
  type CloisterOptions,
} from '@cloister/elements';
import { useContext, useState, type ReactElement, type ReactNode } from 'react';
import {
  CloisterContext,
  FirstSettingsContext,
  StandInContext,
  type CloisterContextValue,
} from './context.js';
import { useBrowserLayoutEffect, useLatest } from './effects.js';
import { useStable } from './equality.js';
import { withRefCheck } from './ref-check.js';

/** The props of `CloisterProvider`. */
export interface CloisterProviderProps {
  /** A public key. */
  apiKey: string;
  /** A change to any option but `themeMode` makes a new instance, whose fields start empty. */
  options?: CloisterOptions;
  children?: ReactNode;
}

const NO_INSTANCE: CloisterContextValue = { cloister: null, error: null };

function useInstance(apiKey: string, options: CloisterOptions = {}): CloisterContextValue {
  const { themeMode, ...rest } = options;
  const fixedOptions = useStable(rest);
  const latestThemeMode = useLatest(themeMode);
  const [provided, setProvided] = useState(NO_INSTANCE);

  useBrowserLayoutEffect(() => {
    let cloister: CloisterInstance;
    try {
      cloister = Cloister(apiKey, { ...fixedOptions, themeMode: latestThemeMode.current });
    } catch (error) {
      // Without this, an app that does not read `error` would show empty boxes and no cause.
      console.error(error);
      setProvided({ cloister: null, error: error as CloisterError });
      return undefined;
    }
    setProvided({ cloister: withRefCheck(cloister), error: null });
    return () => {
      setProvided(NO_INSTANCE);
      void cloister.destroy();
    };
  }, [apiKey, fixedOptions, latestThemeMode]);

  const latestInstance = useLatest(provided.cloister);
  useBrowserLayoutEffect(() => {
    latestInstance.current?.updateThemeMode(themeMode).catch(reportUnlessDestroyed);
  }, [themeMode, latestInstance]);

  return provided;
}

/** An instance that was replaced in the same render has passed the mode on to its successor. */
function reportUnlessDestroyed(error: unknown): void {
  if ((error as CloisterError).code !== 'INITIALIZATION_ERROR') console.error(error);
}

function InstanceProvider({ apiKey, options, children }: CloisterProviderProps): ReactElement {
  const provided = useInstance(apiKey, options);
  const [first] = useState({ apiKey, options });
  return (
    <FirstSettingsContext.Provider value={first}>
      <CloisterContext.Provider value={provided}>{children}</CloisterContext.Provider>
    </FirstSettingsContext.Provider>
  );
}

/** Creates an instance for the components and hooks below it, and destroys it on unmount. */
export function CloisterProvider(props: CloisterProviderProps): ReactElement {
  return useContext(StandInContext) ? <>{props.children}</> : <InstanceProvider {...props} />;
}
