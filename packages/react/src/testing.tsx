import type { TestCloister } from '@cloister/elements/testing';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { CloisterContext, StandInContext } from './context.js';
import { withRefCheck } from './ref-check.js';

export * from '@cloister/elements/testing';

/** The props of `TestCloisterProvider`. */
export interface TestCloisterProviderProps {
  /** What `createTestCloister()` returned. */
  cloister: TestCloister;
  children?: ReactNode;
}

/** Provides a simulated instance. It also stands in for any `CloisterProvider` below it. */
export function TestCloisterProvider({
  cloister,
  children,
}: TestCloisterProviderProps): ReactElement {
  const provided = useMemo(() => ({ cloister: withRefCheck(cloister), error: null }), [cloister]);
  return (
    <StandInContext.Provider value={true}>
      <CloisterContext.Provider value={provided}>{children}</CloisterContext.Provider>
    </StandInContext.Provider>
  );
}
